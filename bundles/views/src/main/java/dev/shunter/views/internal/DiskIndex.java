package dev.shunter.views.internal;

import dev.shunter.model.Disk;
import dev.shunter.model.Problem;
import dev.shunter.model.Usage;
import dev.shunter.views.DiskFilter;
import dev.shunter.views.DiskPage;
import dev.shunter.views.DiskPage.Row;
import dev.shunter.views.DiskPage.Spread;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A plan's disks with their work and space, to be sorted, filtered and summed up. */
final class DiskIndex {
  private static final int TENTHS = 10;

  private final Problem problem;
  private final Usage usage;
  private final int[] busiest;
  private final int[] fullest;
  private final BitSet touched = new BitSet();

  DiskIndex(Problem problem, Usage usage) {
    this.problem = problem;
    this.usage = usage;
    all().filter(disk -> !idle(disk)).forEach(touched::set);
    IntStream.range(0, problem.leavers().total()).map(problem.leavers()::at).forEach(touched::set);
    busiest =
        IntStream.concat(
                usage.busiestDisks().stream().mapToInt(Integer::intValue), all().filter(this::idle))
            .toArray();
    fullest =
        all()
            .boxed()
            .sorted(
                Comparator.comparingDouble(this::peakFill)
                    .thenComparingLong(usage::peak)
                    .reversed())
            .mapToInt(Integer::intValue)
            .toArray();
  }

  private IntStream all() {
    return IntStream.range(0, problem.diskCount());
  }

  private boolean idle(int disk) {
    return usage.sent(disk) + usage.received(disk) == 0;
  }

  private boolean limited(int disk) {
    return problem.capacity(disk) != Problem.UNLIMITED;
  }

  private boolean archive(int disk) {
    return disk == problem.migration().archive().orElse(-1);
  }

  private double peakFill(int disk) {
    if (limited(disk)) {
      return usage.peak(disk) == 0 ? 0 : (double) usage.peak(disk) / problem.capacity(disk);
    }
    return archive(disk) ? -2 : -1;
  }

  int untouched() {
    return problem.diskCount() - touched.cardinality();
  }

  Optional<Row> bottleneck() {
    return Arrays.stream(busiest).filter(disk -> !idle(disk)).mapToObj(this::row).findFirst();
  }

  Optional<Row> fullest() {
    return Arrays.stream(fullest).mapToObj(this::row).findFirst();
  }

  /** Returns all disks that match, in the filter's order. */
  int[] matching(DiskFilter filter) {
    IntStream ordered =
        switch (filter.order()) {
          case BUSIEST -> Arrays.stream(busiest);
          case FULLEST -> Arrays.stream(fullest);
          case LAYOUT -> all();
        };
    Pattern match = pattern(filter.match());
    return ordered
        .filter(disk -> filter.untouched() || touched.get(disk))
        .filter(disk -> matches(problem.migration().disks().get(disk), match))
        .toArray();
  }

  /** A number is found only whole, so that 1 is not 10. */
  private static Pattern pattern(String text) {
    return Pattern.compile(
        (text.matches("(?s)\\d.*") ? "(?<!\\d)" : "")
            + Pattern.quote(text)
            + (text.matches("(?s).*\\d") ? "(?!\\d)" : ""),
        Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }

  private static boolean matches(Disk disk, Pattern match) {
    return List.of(disk.id(), disk.rack().orElse(""), disk.diskClass().orElse("")).stream()
        .anyMatch(text -> match.matcher(text).find());
  }

  /** Returns the part of the matching disks that the filter asks for. */
  static int[] slice(DiskFilter filter, int[] matching) {
    int from = Math.min(filter.first(), matching.length);
    return Arrays.copyOfRange(
        matching, from, from + Math.min(filter.count(), matching.length - from));
  }

  DiskPage page(DiskFilter filter) {
    int[] matching = matching(filter);
    List<Row> rows = Arrays.stream(slice(filter, matching)).mapToObj(this::row).toList();
    int[] stores = Arrays.stream(matching).filter(disk -> !archive(disk)).toArray();
    boolean ofCapacity = Arrays.stream(stores).allMatch(this::limited);
    long most = Arrays.stream(stores).mapToLong(usage::peak).max().orElse(0);
    IntToLongFunction scale = ofCapacity ? problem::capacity : disk -> most;
    Spread spread =
        new Spread(
            ofCapacity,
            most,
            tenths(stores, problem::used, scale),
            tenths(stores, usage::peak, scale),
            tenths(stores, problem::usedAtEnd, scale));
    return new DiskPage(matching.length, filter.first(), rows, spread);
  }

  private static List<Integer> tenths(int[] disks, IntToLongFunction use, IntToLongFunction scale) {
    int[] counts = new int[TENTHS + 1];
    for (int disk : disks) {
      long used = use.applyAsLong(disk);
      long whole = scale.applyAsLong(disk);
      int tenth = (int) Math.min(TENTHS - 1, (double) used * TENTHS / Math.max(1, whole));
      counts[used > whole ? TENTHS : tenth]++;
    }
    return Arrays.stream(counts).boxed().toList();
  }

  private Row row(int disk) {
    Disk fields = problem.migration().disks().get(disk);
    return new Row(
        fields.id(),
        fields.rack().orElse(null),
        fields.diskClass().orElse(null),
        problem.streams(disk),
        usage.sent(disk),
        usage.received(disk),
        problem.limits().timed() ? usage.busySeconds(disk) : null,
        limited(disk) ? problem.capacity(disk) : null,
        problem.used(disk),
        usage.peak(disk),
        problem.usedAtEnd(disk));
  }
}
