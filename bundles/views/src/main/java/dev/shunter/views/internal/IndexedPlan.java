package dev.shunter.views.internal;

import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import dev.shunter.model.Usage;
import dev.shunter.views.Activity;
import dev.shunter.views.Axis;
import dev.shunter.views.DiskFilter;
import dev.shunter.views.DiskPage;
import dev.shunter.views.PlanSummary;
import dev.shunter.views.PlanView;
import dev.shunter.views.Span;
import dev.shunter.views.Step;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** A plan with the indexes of its steps and its disks. */
final class IndexedPlan implements PlanView {
  private static final int MAX_SUGGESTIONS = 20;

  private final Plan plan;
  private final Problem problem;
  private final StepIndex steps;
  private final DiskIndex disks;
  private final PlanSummary summary;

  IndexedPlan(Plan plan) {
    Usage usage = Usage.of(plan);
    this.plan = plan;
    problem = plan.problem();
    steps = new StepIndex(plan);
    disks = new DiskIndex(problem, usage);
    summary = Summaries.of(plan, usage, disks);
  }

  @Override
  public Plan plan() {
    return plan;
  }

  @Override
  public PlanSummary summary() {
    return summary;
  }

  @Override
  public boolean has(Axis axis) {
    return axis == Axis.ROUNDS || steps.timed();
  }

  @Override
  public double length(Axis axis) {
    return steps.length(axis);
  }

  @Override
  public DiskPage disks(DiskFilter filter) {
    return disks.page(filter);
  }

  @Override
  public Activity activity(DiskFilter filter, Span span, int rows, int columns) {
    int[] matching = disks.matching(filter);
    return new ActivityGrid(problem, steps, span, DiskIndex.slice(filter, matching), rows, columns)
        .sum(matching.length, filter.first());
  }

  @Override
  public List<Step> steps(DiskFilter filter, Span span) {
    BitSet chosen = new BitSet();
    Arrays.stream(DiskIndex.slice(filter, disks.matching(filter))).forEach(chosen::set);
    int[] found =
        steps
            .inOrder(span.axis())
            .filter(step -> steps.within(step, span))
            .filter(
                step ->
                    chosen.get(steps.disk(step))
                        || (steps.isCopy(step) && chosen.get(steps.sender(step))))
            .toArray();
    return new AbstractList<>() {
      @Override
      public Step get(int index) {
        return steps.describe(found[index]);
      }

      @Override
      public int size() {
        return found.length;
      }
    };
  }

  @Override
  public Optional<Journey> journey(String id) {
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

  @Override
  public List<String> items(String match) {
    String wanted = match.toLowerCase(Locale.ROOT);
    return IntStream.range(0, problem.itemCount())
        .filter(item -> problem.receivers().count(item) + problem.leavers().count(item) > 0)
        .mapToObj(problem::itemId)
        .filter(id -> id.toLowerCase(Locale.ROOT).contains(wanted))
        .limit(MAX_SUGGESTIONS)
        .toList();
  }
}
