package dev.shunter.mover.files.internal;

import dev.shunter.api.apply.Step;
import dev.shunter.mover.files.internal.fs.Stat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells a run's own copies from other people's files. A copy has a receipt only once its whole
 * batch is done, so the size and time of each original are noted in the journal before the batch
 * starts.
 */
final class Provenance {
  private static final String NOTE = "originals ";

  private final Site site;
  private @Nullable Set<String> noted;

  Provenance(Site site) {
    this.site = site;
  }

  private static String mark(int item, Stat stat) {
    return item + "," + stat.size() + "," + stat.modified();
  }

  /** Notes the originals of a batch of copies, as the run's check saw them. */
  synchronized void note(List<Step> copies) {
    String key = NOTE + copies.get(0).item();
    Set<String> marks = new LinkedHashSet<>(marks(key));
    boolean news = false;
    for (Step step : copies) {
      Stat stat = site.ledger.lastSeen(new Place(step.item(), step.sender()));
      news |= stat != null && marks.add(mark(step.item(), stat));
    }
    if (news) {
      site.job.note(key, String.join(" ", marks));
    }
  }

  private List<String> marks(String key) {
    return site.job.note(key).map(note -> List.of(note.split(" ", -1))).orElse(List.of());
  }

  /** Tells whether a file is a copy as this run or an earlier one made it. */
  synchronized boolean isUntouched(Copy copy, Content content) {
    Optional<Receipt> receipt = site.receipt(copy.item());
    if (receipt.isPresent()) {
      return receipt.get().isFor(content);
    }
    if (noted == null) {
      noted =
          IntStream.range(0, site.problem.itemCount())
              .mapToObj(item -> marks(NOTE + item))
              .flatMap(List::stream)
              .collect(Collectors.toSet());
    }
    return noted.contains(mark(copy.item(), copy.stat()));
  }
}
