package dev.shunter.executor.internal;

import dev.shunter.api.apply.Job;
import dev.shunter.api.apply.Mover;
import dev.shunter.api.apply.MoverSession;
import dev.shunter.api.apply.Step;
import dev.shunter.model.Problem;
import dev.shunter.model.ShunterException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/** A mover that lists what it is asked to do, such as "copy i0 d1", and runs a script for each. */
final class FakeStorage implements Mover, MoverSession {
  static final int SMALL_BATCH = 9;

  final List<String> calls = new CopyOnWriteArrayList<>();
  BiConsumer<String, Job> script = (call, job) -> {};
  Consumer<Step> onCopy = step -> {};
  List<ShunterException> findings = List.of();
  Set<Integer> toSettle = Set.of();
  boolean oneStepPerItem;
  boolean cleansUpEarly;
  int batch = 1;
  IntPredicate small = item -> false;
  Job job;

  @Override
  public MoverSession open(Job given) {
    job = given;
    calls.clear();
    return this;
  }

  private void call(String what) {
    calls.add(what);
    script.accept(what, job);
  }

  private void call(String verb, List<Step> steps) {
    Problem problem = job.plan().problem();
    for (Step step : steps) {
      String disk = step.disk() < 0 ? "" : " " + problem.diskId(step.disk());
      call(verb + " " + problem.itemId(step.item()) + disk);
    }
  }

  @Override
  public void check(Consumer<ShunterException> problems) {
    call("check");
    findings.forEach(problems);
  }

  @Override
  public void begin() {
    call("begin");
  }

  @Override
  public void copy(List<Step> steps) {
    call("copy", steps);
    steps.forEach(onCopy);
  }

  @Override
  public void delete(List<Step> steps) {
    call("delete", steps);
  }

  @Override
  public boolean needsSettling(int item) {
    return toSettle.contains(item);
  }

  @Override
  public void settle(List<Step> steps) {
    call("settle", steps);
  }

  @Override
  public void end(boolean complete) {
    call("end " + complete);
  }

  @Override
  public void close() {
    call("close");
  }

  @Override
  public int batchSize(Step.Kind kind) {
    return batch;
  }

  @Override
  public double streamShare(Step copy) {
    return small.test(copy.item()) ? 1.0 / SMALL_BATCH : 1;
  }

  @Override
  public boolean oneStepPerItem() {
    return oneStepPerItem;
  }

  @Override
  public boolean cleansUpEarly() {
    return cleansUpEarly;
  }
}
