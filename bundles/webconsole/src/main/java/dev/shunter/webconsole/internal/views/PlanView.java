package dev.shunter.webconsole.internal.views;

import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import dev.shunter.model.Usage;
import dev.shunter.webconsole.internal.jobs.Task;
import dev.shunter.webconsole.internal.views.StepIndex.Step;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** A finished plan, and the parts of it that a page asks for. Immutable. */
public final class PlanView implements Task.Outcome {
  private static final int MAX_SUGGESTIONS = 20;

  record StepPage(int total, int offset, List<Step> steps) {}

  record Journey(String id, long size, List<String> before, List<String> after, List<Step> steps) {}

  record ItemIds(List<String> items) {}

  private final Plan plan;
  private final Problem problem;
  private final StepIndex steps;
  private final DiskIndex disks;
  private final PlanSummary summary;

  /** Indexes a plan. */
  public PlanView(Plan plan) {
    Usage usage = Usage.of(plan);
    this.plan = plan;
    problem = plan.problem();
    steps = new StepIndex(plan);
    disks = new DiskIndex(problem, usage);
    summary = PlanSummary.of(plan, usage, disks);
  }

  /** Returns the plan. */
  public Plan plan() {
    return plan;
  }

  @Override
  public Record summary() {
    return summary;
  }

  /** Tells whether the plan can be laid out along an axis. */
  public boolean has(Axis axis) {
    return axis == Axis.ROUNDS || steps.timed();
  }

  /** Returns where on an axis the last copy ends. */
  public double length(Axis axis) {
    return steps.length(axis);
  }

  /** Returns the work and space of some disks. */
  public Record disks(DiskFilter filter) {
    return disks.page(filter);
  }

  /** Returns how busy some disks are over a span, in at most so many rows and columns. */
  public Record activity(DiskFilter filter, Span span, int rows, int columns) {
    int[] matching = disks.matching(filter);
    return new ActivityGrid(problem, steps, span, filter.slice(matching), rows, columns)
        .sum(matching.length, filter.first());
  }

  /** Returns a page of the steps that some disks take part in during a span. */
  public Record steps(DiskFilter filter, Span span, int offset, int limit) {
    BitSet chosen = new BitSet();
    Arrays.stream(filter.slice(disks.matching(filter))).forEach(chosen::set);
    int[] found =
        steps
            .inOrder(span.axis())
            .filter(step -> steps.within(step, span))
            .filter(
                step ->
                    chosen.get(steps.disk(step))
                        || (steps.isCopy(step) && chosen.get(steps.sender(step))))
            .toArray();
    return new StepPage(
        found.length,
        offset,
        Arrays.stream(found).skip(offset).limit(limit).mapToObj(steps::describe).toList());
  }

  /** Returns where an item starts and ends, and every step between; nothing for an unknown id. */
  public Optional<Record> journey(String id) {
    int item = problem.migration().findItem(id);
    if (item < 0) {
      return Optional.empty();
    }
    return Optional.of(
        new Journey(
            id,
            problem.size(item),
            Arrays.stream(problem.holders().row(item)).mapToObj(problem::diskId).toList(),
            Arrays.stream(problem.atEnd(item)).sorted().mapToObj(problem::diskId).toList(),
            steps
                .inOrder(steps.timed() ? Axis.TIME : Axis.ROUNDS)
                .filter(step -> steps.item(step) == item)
                .mapToObj(steps::describe)
                .toList()));
  }

  /** Returns the first few ids that contain some text, of the items that the plan touches. */
  public Record items(String match) {
    String wanted = match.toLowerCase(Locale.ROOT);
    return new ItemIds(
        IntStream.range(0, problem.itemCount())
            .filter(item -> problem.receivers().count(item) + problem.leavers().count(item) > 0)
            .mapToObj(problem::itemId)
            .filter(id -> id.toLowerCase(Locale.ROOT).contains(wanted))
            .limit(MAX_SUGGESTIONS)
            .toList());
  }
}
