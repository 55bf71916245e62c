package dev.shunter.formats.internal.text;

import static dev.shunter.api.format.Display.count;
import static dev.shunter.api.format.Display.number;

import dev.shunter.api.format.Display;
import dev.shunter.model.InnerMove;
import dev.shunter.model.Layout;
import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.model.Steps;
import dev.shunter.model.Usage;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The body of a text plan: where the target's entries go, and the rounds. */
final class Listing {
  private static final int MOST_STEPS = 60;
  private static final int MOST_PLACEMENTS = 10;
  private static final int FIRST_ROUNDS = 8;
  private static final int LAST_ROUNDS = 3;
  private static final int WIDEST_COLUMN = 40;

  private final Problem problem;
  private final Schedule schedule;
  private final boolean timed;
  private final List<InnerMove> innerMoves;
  private final Page page;

  /** Present if each round has a duration of its own. */
  private final @Nullable Usage usage;

  Listing(Plan plan, List<InnerMove> innerMoves, Page page) {
    this.innerMoves = innerMoves;
    this.problem = plan.problem();
    this.schedule = plan.schedule();
    this.timed = plan.timed();
    this.page = page;
    usage = timed && problem.limits().barriers() ? Usage.of(plan) : null;
  }

  void write(boolean full) throws IOException {
    placement(full);
    long steps =
        (long) schedule.copies().count()
            + schedule.deletes().count()
            + schedule.cleanup().count()
            + innerMoves.size();
    if (full || steps <= MOST_STEPS) {
      everyStep();
    } else {
      outline();
      page.heading("Add --full to list all " + number(steps) + " steps.");
    }
  }

  /** Lists the entries of the target that are not on the disk they name. */
  private void placement(boolean full) throws IOException {
    Layout target = problem.migration().target();
    int[] disks = problem.placement();
    int[] moved =
        IntStream.range(0, disks.length)
            .filter(group -> !target.disks().get(group).id().equals(problem.diskId(disks[group])))
            .toArray();
    if (moved.length == 0) {
      return;
    }
    page.heading("Placement");
    int shown = full ? moved.length : Math.min(moved.length, MOST_PLACEMENTS);
    for (int at = 0; at < shown; at++) {
      int group = moved[at];
      String entry =
          target.named() ? "items for " + target.disks().get(group).id() : "entry " + (group + 1);
      page.line("  " + problem.diskId(disks[group]) + " takes the target's " + entry);
    }
    if (shown < moved.length) {
      page.line("  and " + number(moved.length - shown) + " more, which --full lists");
    }
  }

  private void everyStep() throws IOException {
    int width =
        Math.max(
            widest(schedule.copies()),
            Math.max(widest(schedule.deletes()), widest(schedule.cleanup())));
    for (int round = 0; round < schedule.rounds(); round++) {
      page.heading("Round " + (round + 1) + lasting(round, round + 1));
      steps(schedule.deletes(), round, width);
      steps(schedule.copies(), round, width);
    }
    if (schedule.cleanup().count() > 0) {
      page.heading("Cleanup");
      steps(schedule.cleanup(), 0, width);
    }
    int round = -1;
    for (InnerMove move : innerMoves) {
      if (move.round() > round) {
        round = move.round();
        page.heading("Inside disks, round " + (round + 1));
      }
      page.line(
          "  move    %s  on %s: %s -> %s"
              .formatted(
                  problem.itemId(move.item()),
                  problem.diskId(move.disk()),
                  move.from(),
                  move.to()));
    }
  }

  private int widest(Steps steps) {
    return IntStream.range(0, steps.count())
        .map(step -> Math.min(WIDEST_COLUMN, problem.itemId(steps.item(step)).length()))
        .max()
        .orElse(0);
  }

  private void steps(Steps steps, int round, int width) throws IOException {
    for (int step = steps.first(round); step < steps.first(round + 1); step++) {
      String item = Page.pad(problem.itemId(steps.item(step)), width);
      String disk = problem.diskId(steps.disk(step));
      String start =
          timed && !Double.isNaN(steps.start(step)) ? clock(steps.start(step)) + "  " : "";
      page.line(
          steps.sender(step) < 0
              ? "  " + start + "delete  " + item + "  from " + disk
              : "  "
                  + start
                  + "copy    "
                  + item
                  + "  "
                  + problem.diskId(steps.sender(step))
                  + " -> "
                  + disk);
    }
  }

  /** Returns the time since the start as hours, minutes and seconds to a tenth. */
  private static String clock(double seconds) {
    long tenths = Math.round(seconds * 10);
    long whole = tenths / 10;
    return whole / 3600
        + ":"
        + twoDigits(whole / 60 % 60)
        + ":"
        + twoDigits(whole % 60)
        + "."
        + tenths % 10;
  }

  private static String twoDigits(long value) {
    return (value < 10 ? "0" : "") + value;
  }

  private void outline() throws IOException {
    page.line("");
    int rounds = schedule.rounds();
    int skipped = rounds - FIRST_ROUNDS - LAST_ROUNDS;
    for (int round = 0; round < rounds; round++) {
      if (skipped > 1 && round >= FIRST_ROUNDS && round < FIRST_ROUNDS + skipped) {
        if (round == FIRST_ROUNDS) {
          page.fact(
              "...",
              load(round, round + skipped)
                  + " in "
                  + number(skipped)
                  + " rounds"
                  + lasting(round, round + skipped));
        }
      } else {
        page.fact("Round " + (round + 1), load(round, round + 1) + lasting(round, round + 1));
      }
    }
    if (schedule.cleanup().count() > 0) {
      page.fact("Cleanup", count(schedule.cleanup().count(), "delete", "deletes"));
    }
  }

  private String lasting(int from, int to) {
    return usage == null
        ? ""
        : ", " + Display.duration(IntStream.range(from, to).mapToDouble(usage::roundSeconds).sum());
  }

  private String load(int from, int to) {
    int deletes = schedule.deletes().first(to) - schedule.deletes().first(from);
    String copies =
        count(schedule.copies().first(to) - schedule.copies().first(from), "copy", "copies");
    return deletes == 0 ? copies : count(deletes, "delete", "deletes") + ", " + copies;
  }
}
