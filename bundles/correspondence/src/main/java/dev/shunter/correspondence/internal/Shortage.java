package dev.shunter.correspondence.internal;

import dev.shunter.api.Context;
import dev.shunter.model.Amounts;
import dev.shunter.model.Disk;
import dev.shunter.model.InputException;
import dev.shunter.model.Migration;
import dev.shunter.model.NoPlanException;
import dev.shunter.model.ShunterException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Explains why the groups cannot all be placed: too few suitable disks, or too small ones. */
final class Shortage {
  private static final int EXAMPLES = 5;

  private Shortage() {}

  static ShunterException explain(Fit fit, Context context) {
    Migration migration = fit.migration;
    if (!migration.target().named() && fit.groupCount() > migration.current().disks().size()) {
      return tooManyGroups(migration);
    }
    Shelves suitable = Shelves.regardlessOfSpace(fit);
    Offers wishes = Offers.of(largestOnRoomiest(fit, suitable), fit.diskCount());
    Assignment attempt = new Assignment(fit, wishes, offer -> true, suitable);
    Optional<int[]> placed = attempt.solve(context);
    return placed.isPresent() ? tooSmall(fit, placed.get()) : tooFewSuitable(fit, attempt);
  }

  static InputException tooManyGroups(Migration migration) {
    return new InputException(
        migration.target().name(),
        "disks",
        "it has %d entries without an id, but %s has only %s; list the new disks there, empty"
            .formatted(
                migration.groups().rows(),
                migration.current().name(),
                disks(migration.current().disks().size())));
  }

  /** Within a pool, this pairing needs the least extra room. */
  private static int[] largestOnRoomiest(Fit fit, Shelves shelves) {
    int[] wishes = new int[fit.groupCount()];
    int[] given = new int[fit.pools.rows()];
    int[] groups = IntStream.range(0, wishes.length).toArray();
    Comparator<Integer> largestFirst =
        Comparator.comparingLong(group -> fit.groups.count(group) == 0 ? 1 : -fit.need[group]);
    for (int group : Shelves.sorted(groups, largestFirst)) {
      int position = shelves.start(group) + given[fit.pool(group)]++;
      wishes[group] = position < shelves.end(group) ? shelves.disk(position) : -1;
    }
    return wishes;
  }

  private static NoPlanException tooSmall(Fit fit, int[] placed) {
    int[] groups =
        IntStream.range(0, placed.length)
            .filter(group -> !fit.holds(group, placed[group]))
            .toArray();
    return new NoPlanException(
        "no plan fits, and that is proved: however the entries of %s are placed, some disk is too small. In the closest fit found, %s"
            .formatted(
                fit.migration.target().name(),
                list(
                    groups,
                    group ->
                        "%s needs %s more room for %s"
                            .formatted(
                                fit.migration.disks().get(placed[group]).id(),
                                Amounts.show((double) (fit.need[group] - fit.room[placed[group]])),
                                name(fit, group)))),
        true);
  }

  private static InputException tooFewSuitable(Fit fit, Assignment failed) {
    int[] rivals = failed.rivals();
    int[] disks = failed.contested();
    String current = fit.migration.current().name();
    String wishes =
        Arrays.stream(rivals)
            .mapToObj(group -> wish(fit.entry(group)))
            .distinct()
            .limit(EXAMPLES)
            .collect(Collectors.joining(", or "));
    String cause =
        disks.length == 0
            ? "no disk in %s has %s".formatted(current, wishes)
            : "these %d ask for %s, but %s has only %s of that kind (%s)"
                .formatted(
                    rivals.length,
                    wishes,
                    current,
                    disks(disks.length),
                    list(disks, disk -> fit.migration.disks().get(disk).id()));
    return new InputException(
        fit.migration.target().name(),
        list(rivals, group -> name(fit, group)),
        cause + "; correct the class or rack, or list more such disks there");
  }

  private static String wish(Disk entry) {
    return entry.diskClass().map(name -> "class " + name).orElse("any class")
        + entry.rack().map(name -> " in rack " + name).orElse("");
  }

  private static String name(Fit fit, int group) {
    String id = fit.entry(group).id();
    return id.isEmpty() ? "entry " + (group + 1) : "the items meant for " + id;
  }

  private static String disks(int count) {
    return count + (count == 1 ? " disk" : " disks");
  }

  private static String list(int[] numbers, IntFunction<String> text) {
    String rest = numbers.length > EXAMPLES ? " and " + (numbers.length - EXAMPLES) + " more" : "";
    return Arrays.stream(numbers)
        .limit(EXAMPLES)
        .mapToObj(text)
        .collect(Collectors.joining(", ", "", rest));
  }
}
