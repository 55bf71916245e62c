package dev.shunter.model;

import java.util.ArrayList;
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
      String examples =
          IntStream.of(unmentioned)
              .limit(EXAMPLES)
              .mapToObj(migration::itemId)
              .collect(Collectors.joining(", ", "", unmentioned.length > EXAMPLES ? ", ..." : ""));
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

  private static boolean hasLimit(Disk disk) {
    return disk.capacity().isPresent() || disk.streams().isPresent() || disk.rate().isPresent();
  }
}
