package dev.shunter.bounds.internal;

import dev.shunter.api.Context;
import dev.shunter.bounds.internal.Balancer.Bottleneck;
import dev.shunter.model.Amounts;
import dev.shunter.model.IntLists;
import dev.shunter.model.Pipes;
import dev.shunter.model.Problem;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Bounds the time by the bandwidth of disks, and by each link. Call a disk, or a link's group of
 * disks, a place. An item must enter each place that wants it and has no copy. Each time it leaves
 * some other place, and the first time one that holds it. A source sends every copy itself.
 */
final class PipeBound {
  /** Stands for an infinite capacity, which the flow could not subtract from. */
  private static final double WIDEST = 1e30;

  private static final int NAMED = 3;

  private final Problem problem;
  private final Pipes pipes;
  private final IntUnaryOperator out;
  private final IntUnaryOperator in;

  /** Takes the pipes that lead out of a disk's place, and into it. */
  private PipeBound(Problem problem, IntUnaryOperator out, IntUnaryOperator in) {
    this.problem = problem;
    this.out = out;
    this.in = in;
    pipes = problem.migration().pipes();
  }

  static void offer(Problem problem, TimeBound.Claims claims, Context context) {
    Pipes pipes = problem.migration().pipes();
    new PipeBound(problem, pipes::sending, pipes::receiving).offer(claims, context);
    for (int link : IntStream.range(0, pipes.links()).toArray()) {
      new PipeBound(problem, disk -> pipes.leaving(link, disk), disk -> pipes.entering(link, disk))
          .offer(claims, context);
    }
  }

  private void offer(TimeBound.Claims claims, Context context) {
    Balancer balancer =
        new Balancer(
            IntStream.range(0, pipes.count())
                .mapToDouble(pipe -> Math.min(WIDEST, pipes.capacity(pipe)))
                .toArray());
    IntLists.Builder holding = IntLists.builder();
    IntLists.Builder entered = IntLists.builder();
    int[] hasItem = new int[pipes.count()];
    Arrays.fill(hasItem, -1);
    for (int item = 0; item < problem.itemCount(); item++) {
      int source = problem.source(item);
      for (int disk : source >= 0 ? new int[] {source} : problem.holders().row(item)) {
        if (hasItem[out.applyAsInt(disk)] != item) {
          hasItem[out.applyAsInt(disk)] = item;
          holding.add(item, out.applyAsInt(disk));
        }
      }
      for (int disk : problem.receivers().row(item)) {
        if (hasItem[out.applyAsInt(disk)] != item) {
          hasItem[out.applyAsInt(disk)] = source >= 0 ? -1 : item;
          entered.add(item, out.applyAsInt(disk));
          balancer.addFixed(in.applyAsInt(disk), (double) problem.size(item));
        }
      }
    }
    IntLists holders = holding.build(problem.itemCount());
    IntLists others = entered.build(problem.itemCount());
    for (int item = 0; item < problem.itemCount(); item++) {
      int fromHolders =
          problem.source(item) >= 0 ? others.count(item) : Math.min(1, others.count(item));
      double size = (double) problem.size(item);
      if (fromHolders > 0) {
        balancer.addJob(fromHolders * size, item, holders);
      }
      if (others.count(item) > fromHolders) {
        balancer.addJob((others.count(item) - fromHolders) * size, item, holders, others);
      }
    }
    Bottleneck worst = balancer.solve(level -> level * TimeBound.PRECISION, context);
    claims.offer(worst.perStream(), explain(worst));
  }

  private String explain(Bottleneck worst) {
    String names =
        Arrays.stream(worst.ports)
            .mapToObj(pipes::name)
            .distinct()
            .limit(NAMED)
            .collect(Collectors.joining(", "));
    String size = Amounts.show(worst.work);
    if (worst.ports.length > 1) {
      return "a total size of %s must pass through %s%s"
          .formatted(size, names, worst.ports.length > NAMED ? " and others" : "");
    }
    int pipe = worst.ports[0];
    String duty =
        pipes.isLink(pipe) ? "carry" : pipe == pipes.sending(pipe / 2) ? "send" : "receive";
    return "%s must %s a total size of %s".formatted(names, duty, size);
  }
}
