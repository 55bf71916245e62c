package dev.shunter.formats.internal.text;

import static dev.shunter.api.format.Display.count;
import static dev.shunter.api.format.Display.duration;
import static dev.shunter.api.format.Display.number;
import static dev.shunter.api.format.Display.percent;

import dev.shunter.api.format.SpaceUnit;
import dev.shunter.api.format.Verdicts;
import dev.shunter.formats.internal.io.Timelines;
import dev.shunter.model.InnerMove;
import dev.shunter.model.Limits;
import dev.shunter.model.LowerBound;
import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.model.Steps;
import dev.shunter.model.Usage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The head of a text plan: how long, how good, how much, and where it is tight. */
final class Summary {
  private static final int BUSIEST_SHOWN = 3;

  private final Plan plan;
  private final Problem problem;
  private final Schedule schedule;
  private final LowerBound bound;
  private final Usage usage;
  private final List<Integer> busiest;
  private final SpaceUnit space;
  private final List<InnerMove> innerMoves;
  private final Page page;

  Summary(Plan plan, List<InnerMove> innerMoves, Page page) {
    this.innerMoves = innerMoves;
    this.plan = plan;
    this.page = page;
    problem = plan.problem();
    schedule = plan.schedule();
    bound = plan.lowerBound();
    usage = Usage.of(plan);
    busiest = usage.busiestDisks();
    space = SpaceUnit.of(problem);
  }

  void write() throws IOException {
    if (schedule.rounds() == 0) {
      boolean done = schedule.cleanup().count() == 0;
      page.line(
          innerMoves.isEmpty()
              ? "0 rounds: " + (done ? "every item is already in place" : "nothing to copy")
              : "0 rounds between disks, then " + inside());
      page.line("");
    } else if (plan.timed()) {
      time();
    } else {
      page.line(rounds());
      page.line("");
      roundBound();
      barriers();
    }
    copies();
    deletes();
    if (!innerMoves.isEmpty() && schedule.rounds() > 0) {
      page.fact("Afterwards", inside());
    }
    for (int rank = 0; rank < Math.min(BUSIEST_SHOWN, busiest.size()); rank++) {
      page.fact(rank == 0 ? "Busiest disks" : "", work(busiest.get(rank)));
    }
    peak();
    overfull();
    page.fact("Limits", limits());
    page.fact(
        "Made by",
        "algorithm "
            + plan.algorithm()
            + ", correspondence "
            + plan.correspondence()
            + ", seed "
            + plan.seed());
    for (String note : plan.notes()) {
      page.fact("Note", note);
    }
  }

  private String rounds() {
    return count(schedule.rounds(), "round", "rounds") + ", " + Verdicts.onRounds(plan);
  }

  private String inside() {
    return "%s inside disks in %s, total size %s"
        .formatted(
            count(innerMoves.size(), "move", "moves"),
            count(innerMoves.get(innerMoves.size() - 1).round() + 1L, "round", "rounds"),
            space.show(innerMoves.stream().mapToDouble(move -> problem.size(move.item())).sum()));
  }

  private void roundBound() throws IOException {
    String least = count(bound.rounds(), "round", "rounds");
    page.fact("Lower bound", least + Verdicts.among(bound.scope()) + ": " + bound.reason());
  }

  private void time() throws IOException {
    double seconds = schedule.seconds(problem);
    Optional<String> verdict = Verdicts.onTime(plan);
    page.line("Expected duration " + duration(seconds) + verdict.map(", "::concat).orElse(""));
    page.line("");
    if (verdict.isPresent()) {
      String least = duration(bound.seconds().orElseThrow()) + Verdicts.among(bound.secondsScope());
      page.fact("Bound on time", least + ": " + bound.secondsReason());
    }
    int disk = busiest.get(0);
    Optional<Integer> link =
        usage.busiestLinks().stream()
            .findFirst()
            .filter(pipe -> usage.pipeSeconds(pipe) > usage.busySeconds(disk));
    double busy = link.map(usage::pipeSeconds).orElse(usage.busySeconds(disk));
    page.fact(
        "Bottleneck",
        link.map(problem.migration().pipes()::name).orElse(problem.diskId(disk))
            + ", busy for "
            + duration(busy)
            + " ("
            + percent(busy / seconds)
            + " of the time)");
    Limits limits = problem.limits();
    String least = limits.shared() && !limits.barriers() ? "at least " : "";
    page.fact("Round by round", least + duration(usage.roundByRoundSeconds()) + " in " + rounds());
    roundBound();
  }

  /** Without a speed, the time of rounds that wait for each other can only be told as a size. */
  private void barriers() throws IOException {
    Optional<String> verdict = Verdicts.onTime(plan);
    if (verdict.isPresent() && space != SpaceUnit.ITEMS) {
      page.fact(
          "Time",
          "that of copying "
              + space.show(usage.roundByRoundSeconds())
              + " on one stream, "
              + verdict.get());
      page.fact(
          "Bound on time",
          space.show(bound.seconds().orElseThrow()) + ": " + bound.secondsReason());
    }
  }

  private void copies() throws IOException {
    Steps copies = schedule.copies();
    String text = number(copies.count());
    if (space != SpaceUnit.ITEMS && copies.count() > 0) {
      text += ", total size " + space.show(plan.copiedSize());
    }
    if (usage.temporaryCopies() > 0) {
      text += "; " + number(usage.temporaryCopies()) + " temporary, to make room";
    }
    page.fact("Copies", text);
  }

  private void deletes() throws IOException {
    int early = schedule.deletes().count();
    int late = schedule.cleanup().count();
    String text = number((long) early + late);
    if (early > 0) {
      text += ": " + number(early) + " on the way to make room, " + number(late) + " at the end";
    } else if (late > 0 && schedule.rounds() > 0) {
      text += ", after the last copy";
    }
    page.fact("Deletes", text);
  }

  private String work(int disk) {
    List<String> parts = new ArrayList<>();
    if (usage.sent(disk) > 0) {
      parts.add("sends " + number(usage.sent(disk)));
    }
    if (usage.received(disk) > 0) {
      parts.add("receives " + number(usage.received(disk)));
    }
    return problem.diskId(disk) + " " + String.join(" and ", parts);
  }

  /** Names the receiver that gets fullest: by share of its capacity, or else by amount. */
  private void peak() throws IOException {
    int disk =
        busiest.stream()
            .filter(candidate -> usage.received(candidate) > 0)
            .max(Comparator.comparingDouble(this::fill).thenComparingLong(usage::peak))
            .orElse(-1);
    if (disk < 0) {
      return;
    }
    String text = space.show((double) usage.peak(disk)) + " on " + problem.diskId(disk);
    if (problem.capacity(disk) != Problem.UNLIMITED) {
      text += ", " + percent(fill(disk)) + " of its capacity";
    }
    long end = problem.usedAtEnd(disk);
    page.fact(
        "Peak space",
        text
            + " ("
            + space.show((double) problem.used(disk))
            + " before, "
            + space.show((double) end)
            + " after)");
  }

  /** A disk that starts over its capacity need not receive anything, so the peak can miss it. */
  private void overfull() throws IOException {
    List<Integer> over =
        IntStream.range(0, problem.diskCount())
            .filter(disk -> problem.used(disk) > problem.capacity(disk))
            .boxed()
            .sorted(Comparator.comparingLong(disk -> problem.capacity(disk) - problem.used(disk)))
            .toList();
    if (over.isEmpty()) {
      return;
    }
    int worst = over.get(0);
    page.fact(
        "Over capacity",
        "%s starts with %s and has room for %s%s"
            .formatted(
                problem.diskId(worst),
                space.show((double) problem.used(worst)),
                space.show((double) problem.capacity(worst)),
                over.size() > 1 ? "; " + number(over.size()) + " disks start too full" : ""));
  }

  private double fill(int disk) {
    long capacity = problem.capacity(disk);
    return capacity == Problem.UNLIMITED ? -1 : (double) usage.peak(disk) / Math.max(1, capacity);
  }

  private String limits() {
    Limits limits = problem.limits();
    IntSummaryStatistics streams =
        IntStream.range(0, problem.diskCount()).map(problem::streams).summaryStatistics();
    String text =
        streams.getMin() < streams.getMax()
            ? number(streams.getMin()) + " to " + number(streams.getMax()) + " streams"
            : count(
                streams.getCount() == 0 ? limits.streams() : streams.getMax(), "stream", "streams");
    text += limits.duplex() ? " each way on a disk" : " on a disk";
    if (limits.maxParallel().isPresent()) {
      text += ", " + count(limits.maxParallel().getAsInt(), "copy", "copies") + " at once";
    }
    List<String> parts = new ArrayList<>(List.of(text));
    limits.rate().ifPresent(rate -> parts.add("rate " + speed(rate)));
    limits.bandwidth().ifPresent(bandwidth -> parts.add("bandwidth " + speed(bandwidth)));
    limits.links().forEach((label, link) -> parts.add(speed(link) + " for each " + label));
    return String.join(", ", parts) + (limits.barriers() ? ", barriers" : "");
  }

  private String speed(double value) {
    return (space == SpaceUnit.BYTES
            ? space.show(value)
            : Timelines.append(new StringBuilder(), value).toString())
        + "/s";
  }
}
