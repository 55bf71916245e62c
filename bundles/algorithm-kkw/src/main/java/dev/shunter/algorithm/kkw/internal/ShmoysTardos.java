package dev.shunter.algorithm.kkw.internal;

import dev.shunter.api.Context;
import dev.shunter.graphs.Flow;
import dev.shunter.graphs.Senders;
import dev.shunter.model.IntLists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Gives each job one of its machines, by the rounding of Shmoys and Tardos (the paper's Theorem 1).
 * If P is the least whole makespan of a fractional assignment, no machine gets more than P plus the
 * longest job.
 *
 * <p>A job is equally long on all its machines and costs the same there, so the linear program is a
 * flow. Each machine's fractions are cut into slots, longest jobs first, and a matching gives each
 * job a slot. A slot's job is then no longer than any in the slot before.
 */
final class ShmoysTardos {
  private ShmoysTardos() {}

  /** Returns the machine of each job, or -1 for a job of length 0. */
  static int[] assign(
      IntLists machines, IntUnaryOperator length, int machineCount, Context context) {
    Flow fractions = Senders.balance(machines, length, new int[machineCount], context).flow();
    int[] jobs =
        IntStream.range(0, machines.rows()).filter(j -> length.applyAsInt(j) > 0).toArray();
    List<List<Share>> shares =
        IntStream.range(0, machineCount).<List<Share>>mapToObj(m -> new ArrayList<>()).toList();
    for (int row = 0; row < jobs.length; row++) {
      for (int at = machines.start(jobs[row]); at < machines.end(jobs[row]); at++) {
        if (fractions.amount(at) > 0) {
          Share share = new Share(row, length.applyAsInt(jobs[row]), fractions.amount(at));
          shares.get(machines.at(at)).add(share);
        }
      }
    }

    IntLists.Builder slotsOfJob = IntLists.builder();
    List<Integer> machineOfSlot = new ArrayList<>();
    for (int machine = 0; machine < machineCount; machine++) {
      IntLists owners = Share.cut(shares.get(machine)).owners();
      for (int slot = 0; slot < owners.rows(); slot++) {
        for (int row : owners.row(slot)) {
          slotsOfJob.add(row, machineOfSlot.size());
        }
        machineOfSlot.add(machine);
      }
    }

    int[] matched = Flow.matchRows(slotsOfJob.build(jobs.length), context);
    int[] assigned = new int[machines.rows()];
    Arrays.fill(assigned, -1);
    for (int row = 0; row < jobs.length; row++) {
      assigned[jobs[row]] = machineOfSlot.get(matched[row]);
    }
    return assigned;
  }
}
