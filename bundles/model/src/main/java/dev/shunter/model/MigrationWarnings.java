package dev.shunter.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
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
              + " gives capacity, streams, rate or bandwidth to entries without an id; these belong to"
              + " disks, so only those in "
              + migration.current().name()
              + " count");
    }
    warnings.addAll(onSpeeds(migration));
    return List.copyOf(warnings);
  }

  private static List<String> onSpeeds(Migration migration) {
    List<String> warnings = new ArrayList<>();
    Limits limits = migration.limits();
    List<Disk> disks =
        migration.disks().subList(0, migration.archive().orElse(migration.disks().size()));
    String effect = limits.timed() ? "" : "; there is no timeline";
    if (limits.rate().isEmpty() && disks.stream().anyMatch(disk -> disk.rate().isPresent())) {
      warnings.add("some disks have a rate, which counts only with --rate" + effect);
    }
    if (!limits.shared() && disks.stream().anyMatch(disk -> disk.bandwidth().isPresent())) {
      warnings.add(
          "some disks have a bandwidth, which a plan counts only with --bandwidth, --link or --throttle"
              + effect);
    }
    for (String label : limits.links().keySet()) {
      long lacking = disks.stream().filter(disk -> disk.label(label).isEmpty()).count();
      if (lacking > 0) {
        warnings.add(
            "--link names the label '%s', which %d of the %d disks lack, so those count as one group; --disks can give it"
                .formatted(label, lacking, disks.size()));
      }
    }
    return warnings;
  }

  static List<String> of(Plan plan) {
    List<String> warnings = new ArrayList<>(onSizes(plan));
    onEndlessSpeeds(plan).ifPresent(warnings::add);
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

  private static Optional<String> onEndlessSpeeds(Plan plan) {
    Limits limits = plan.problem().limits();
    Pipes pipes = plan.problem().migration().pipes();
    Steps copies = plan.schedule().copies();
    long endless =
        IntStream.range(0, limits.shared() && limits.rate().isEmpty() ? copies.count() : 0)
            .filter(
                copy ->
                    IntStream.of(pipes.route(copies.sender(copy), copies.disk(copy)))
                        .allMatch(pipe -> Double.isInfinite(pipes.capacity(pipe))))
            .count();
    return endless == 0
        ? Optional.empty()
        : Optional.of(
            "%d of the %d copies cross no link, so the duration assumes that they take no time; give --bandwidth too"
                .formatted(endless, copies.count()));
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
    return disk.capacity().isPresent()
        || disk.streams().isPresent()
        || disk.rate().isPresent()
        || disk.bandwidth().isPresent();
  }
}
