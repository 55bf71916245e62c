package dev.shunter.algorithm.auto.internal.effort;

import dev.shunter.api.Context;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;

/**
 * Runs independent, seeded attempts on all cores. The result is that of the first attempt by number
 * that reaches the goal, or else the best, so it does not depend on the cores or on their timing.
 */
public final class ParallelAttempts<T> {
  private final Context context;
  private final Comparator<T> bestFirst;
  private final Predicate<T> goal;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger winner = new AtomicInteger(Integer.MAX_VALUE);
  private final AtomicReference<Throwable> failure = new AtomicReference<>();
  private T best;
  private int bestNumber = -1;

  /** One try. It must depend only on its arguments. */
  public interface Attempt<T> {
    T run(int number, Effort effort, SplittableRandom random);
  }

  public ParallelAttempts(Context context, T known, Comparator<T> bestFirst, Predicate<T> goal) {
    this.context = context;
    this.bestFirst = bestFirst;
    this.goal = goal;
    best = known;
  }

  /** Makes up to {@code count} attempts, each with a budget, and returns the best of all. */
  public T run(String stage, int count, long budget, SplittableRandom seeds, Attempt<T> attempt) {
    long[] seed = seeds.longs(count).toArray();
    if (goal.test(known())) {
      return known();
    }
    Runnable worker =
        () -> {
          try {
            for (int k = next.getAndIncrement();
                k < count && wanted(k);
                k = next.getAndIncrement()) {
              int number = k;
              context.progress(stage, number / (double) count);
              Effort effort = new Effort(budget, context, () -> wanted(number));
              offer(number, attempt.run(number, effort, new SplittableRandom(seed[number])));
            }
          } catch (RuntimeException | Error thrown) {
            failure.compareAndSet(null, thrown);
          }
        };
    List<Thread> others = new ArrayList<>();
    for (int k = Math.min(count, Runtime.getRuntime().availableProcessors()); k > 1; k--) {
      Thread thread = new Thread(worker, "shunter-auto");
      thread.setDaemon(true);
      thread.start();
      others.add(thread);
    }
    worker.run();
    others.forEach(this::await);
    if (failure.get() instanceof Error error) {
      throw error;
    }
    if (failure.get() instanceof RuntimeException exception) {
      throw exception;
    }
    return known();
  }

  private boolean wanted(int number) {
    return number < winner.get() && failure.get() == null && !context.outOfTime();
  }

  private synchronized T known() {
    return best;
  }

  private synchronized void offer(int number, T result) {
    if (number > winner.get()) {
      return;
    }
    int order = bestFirst.compare(result, best);
    boolean wins = goal.test(result);
    if (wins || (!goal.test(best) && (order < 0 || (order == 0 && number < bestNumber)))) {
      best = result;
      bestNumber = number;
    }
    if (wins) {
      winner.set(number);
    }
  }

  private void await(Thread thread) {
    try {
      thread.join();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      failure.compareAndSet(null, new CancellationException("interrupted"));
    }
  }
}
