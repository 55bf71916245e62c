package dev.shunter.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds what the layouts say that will not have the effect an operator might expect. */
final class MigrationWarnings {
  private static final int EXAMPLES = 3;

  private MigrationWarnings() {}

  static List<String> of(Migration migration) {
    List<String> warnings = new ArrayList<>();
    String target = migration.target().name();
    int[] unmentioned =
        IntStream.range(0, migration.itemCount())
            .filter(item -> !migration.wanted(item) && migration.holders().count(item) > 0)
            .toArray();
    if (unmentioned.length > 0 && !migration.prune()) {
      String examples = examples(migration, unmentioned);
      warnings.add(
          unmentioned.length == 1
              ? "%s does not mention item %s, which stays where it is; --prune deletes it"
                  .formatted(target, examples)
              : "%s does not mention %d items (%s), which stay where they are; --prune deletes them"
                  .formatted(target, unmentioned.length, examples));
    }
    if (!migration.target().named()
        && migration.target().disks().stream().anyMatch(MigrationWarnings::hasLimit)) {
      warnings.add(
          target
              + " gives capacity, streams or rate to entries without an id; these belong to"
              + " disks, so only those in "
              + migration.current().name()
              + " count");
    }
    if (migration.limits().rate().isEmpty()
        && migration.disks().stream().anyMatch(disk -> disk.rate().isPresent())) {
      warnings.add("some disks have a rate, which counts only with --rate; there is no timeline");
    }
    return List.copyOf(warnings);
  }

  static List<String> of(Plan plan) {
    List<String> warnings = new ArrayList<>(onSizes(plan));
    Migration migration = plan.problem().migration();
    SpreadLoss.of(plan.problem())
        .forEach(
            (label, items) ->
                warnings.add(
                    "the target spreads %s (%s) over fewer values of %s than now"
                        .formatted(
                            items.size() == 1 ? "1 item" : items.size() + " items",
                            examples(migration, items.stream().mapToInt(item -> item).toArray()),
                            label)));
    return List.copyOf(warnings);
  }

  private static List<String> onSizes(Plan plan) {
    if (!plan.schedule().timed()) {
      return List.of();
    }
    Migration migration = plan.problem().migration();
    Steps copies = plan.schedule().copies();
    BitSet copied = new BitSet();
    IntStream.range(0, copies.count()).map(copies::item).forEach(copied::set);
    int[] unsized = copied.stream().filter(item -> !migration.sized(item)).toArray();
    if (unsized.length == 0) {
      return List.of();
    }
    String which =
        unsized.length == 1
            ? "item " + migration.itemId(unsized[0])
            : "%d of the %d items that are copied (%s)"
                .formatted(unsized.length, copied.cardinality(), examples(migration, unsized));
    return List.of(
        "no size is given for "
            + which
            + ", so the duration assumes a size of 1; give sizes in a layout or with --sizes");
  }

  private static String examples(Migration migration, int[] items) {
    return IntStream.of(items)
        .limit(EXAMPLES)
        .mapToObj(migration::itemId)
        .collect(Collectors.joining(", ", "", items.length > EXAMPLES ? ", ..." : ""));
  }

  private static boolean hasLimit(Disk disk) {
    return disk.capacity().isPresent() || disk.streams().isPresent() || disk.rate().isPresent();
  }
}
