package dev.shunter.algorithm.auto.internal.draft;

import dev.shunter.model.IntLists;
import dev.shunter.model.Problem;
import dev.shunter.timeline.RoundPlan;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A schedule in the making: each copy's sender and round, and the round from which each unwanted
 * copy may be deleted. Drafts are not changed once made.
 *
 * <p>The needed copies come first, numbered by their position in {@link Problem#receivers}.
 * Temporary copies follow.
 */
public final class Draft extends RoundPlan {
  /** Fitting the disks comes first, then avoiding temporary copies, then rounds. */
  public static final Comparator<Draft> BEST_FIRST =
      Comparator.<Draft>comparingDouble(
              draft -> draft.overdrafts.stream().mapToDouble(Overdraft::amount).sum())
          .thenComparingInt(draft -> draft.item.length)
          .thenComparingInt(draft -> draft.rounds);

  public final List<Overdraft> overdrafts;

  /** Space that a disk would need beyond its capacity for the draft to be valid. */
  public record Overdraft(int disk, long amount) {}

  private Draft(
      int[] item,
      int[] from,
      int[] to,
      int[] round,
      Releases releases,
      List<Overdraft> overdrafts) {
    super(item, from, to, round, releases);
    this.overdrafts = overdrafts;
  }

  /** Tells whether the draft makes only the needed copies, within the disks' capacities. */
  public boolean fitsWithoutDetours(Problem problem) {
    return overdrafts.isEmpty() && copies() == problem.receivers().total();
  }

  /** Returns the same copies with other senders and rounds. */
  public Draft with(int[] senders, int[] newRounds) {
    return new Draft(item, senders, to, newRounds, releases, overdrafts);
  }

  /** Returns the same copies with other senders, rounds and releases. */
  public Draft with(int[] senders, int[] newRounds, Releases newReleases) {
    return new Draft(item, senders, to, newRounds, newReleases, overdrafts);
  }

  /** Takes down steps as they are decided. */
  public static final class Recorder {
    public final Releases releases = new Releases();
    private int[] item;
    private int[] from;
    private int[] to;
    private int[] round;
    private int size;

    public Recorder(Problem problem) {
      IntLists receivers = problem.receivers();
      size = receivers.total();
      item = new int[size];
      from = new int[size];
      to = new int[size];
      round = new int[size];
      Arrays.setAll(to, receivers::at);
      for (int row = 0; row < receivers.rows(); row++) {
        Arrays.fill(item, receivers.start(row), receivers.end(row), row);
      }
    }

    public int item(int copy) {
      return item[copy];
    }

    public void copy(int copy, int sender, int inRound) {
      from[copy] = sender;
      round[copy] = inRound;
    }

    public void temporaryCopy(int copied, int sender, int receiver, int inRound) {
      if (size == item.length) {
        resize(size + size / 4 + 1);
      }
      item[size] = copied;
      to[size] = receiver;
      copy(size++, sender, inRound);
    }

    public Draft finish(List<Overdraft> overdrafts) {
      if (size < item.length) {
        resize(size);
      }
      return new Draft(item, from, to, round, releases, overdrafts);
    }

    private void resize(int length) {
      item = Arrays.copyOf(item, length);
      from = Arrays.copyOf(from, length);
      to = Arrays.copyOf(to, length);
      round = Arrays.copyOf(round, length);
    }
  }
}
