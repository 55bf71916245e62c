package dev.shunter.algorithm.auto.internal.build;

import dev.shunter.algorithm.auto.internal.effort.Thoroughness;
import dev.shunter.model.IntLists;
import dev.shunter.model.Problem;
import dev.shunter.timeline.Ports;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The copies still to make, the disks that could send each now, and each port's expected load.
 *
 * <p>The graph of possible copies is never built: an item wanted by 200 disks would give it 10,000
 * edges. Instead each port lists its tasks, and each item has one record, so that looking at a task
 * costs one cache miss. A record is known by the index of its header in {@code cells}:
 *
 * <pre>waiting (copy, receiver) pairs, growing down | header | senders, growing up</pre>
 */
final class Backlog {
  private static final int WAITING = 0;
  private static final int SENDERS = 1;
  private static final int RUNNING = 2;

  /** How many of the senders do not count towards doubling, as other items need them too. */
  private static final int SHARED = 3;

  /** The item, or its complement if its sender is fixed. */
  private static final int ITEM = 4;

  private static final int HEADER = 5;

  /** An item with more senders than this adds too little to the load of each to be tracked. */
  private static final int FEW = 8;

  private final Problem problem;
  private final Ports ports;
  private final SplittableRandom random;
  private final int[] cells;
  private final int[] recordOfItem;
  private final long[] done;
  private final double[] load;
  private final float[] log2;
  private final PortTasks[] wants;
  private final PortTasks[] offers;

  /** Where each copy is among its item's waiting ones; kept only while those are many. */
  private final int[] placeOf;

  /** How many tasks' records are fetched at once; a large problem's choices look at few. */
  private final int batch;

  private int left;

  /** Hears of possible copies. */
  interface Visitor {
    /** Returns whether to go on. */
    boolean visit(int copy, int record, int from, int to);

    /** Tells whether to stop after so many tasks, whether or not they had a copy to show. */
    default boolean hasSeenEnough(int tasks) {
      return false;
    }
  }

  Backlog(Problem problem, Ports ports, Thoroughness thoroughness, SplittableRandom random) {
    this.problem = problem;
    this.ports = ports;
    this.random = random;
    IntLists receivers = problem.receivers();
    left = receivers.total();
    batch = thoroughness.count(4, 8);
    // Items that need no copy share an empty record at 0.
    recordOfItem = new int[problem.itemCount()];
    int size = HEADER;
    for (int item = 0; item < recordOfItem.length; item++) {
      int copies = receivers.count(item);
      if (copies > 0) {
        recordOfItem[item] = size + 2 * copies;
        int senders = problem.source(item) >= 0 ? 1 : problem.holders().count(item) + copies - 1;
        size = Math.addExact(size, 2 * copies + HEADER + senders);
      }
    }
    cells = new int[size];
    placeOf = new int[left];
    done = new long[left / Long.SIZE + 1];
    load = new double[ports.count];
    wants = new PortTasks[ports.count];
    offers = new PortTasks[ports.count];
    Arrays.setAll(wants, port -> new PortTasks());
    Arrays.setAll(offers, port -> new PortTasks());
    log2 = new float[problem.diskCount() + 2];
    for (int count = 1; count < log2.length; count++) {
      log2[count] = (float) (StrictMath.log(count) / StrictMath.log(2));
    }
    for (int item = 0; item < recordOfItem.length; item++) {
      if (receivers.count(item) > 0) {
        enter(item);
      }
    }
    discountSharedSenders();
  }

  private void enter(int item) {
    int record = recordOfItem[item];
    cells[record + ITEM] = problem.source(item) < 0 ? item : ~item;
    IntLists receivers = problem.receivers();
    cells[record + WAITING] = receivers.count(item);
    for (int copy = receivers.start(item); copy < receivers.end(item); copy++) {
      putWaiting(record, copy - receivers.start(item), copy, receivers.at(copy));
      wants[ports.receiving(receivers.at(copy))].add(record, copy);
      load[ports.receiving(receivers.at(copy))]++;
    }
    IntLists holders = problem.holders();
    for (int at = holders.start(item); at < holders.end(item); at++) {
      if (problem.source(item) < 0 || problem.source(item) == holders.at(at)) {
        addSender(record, holders.at(at));
      }
    }
    charge(record, 1);
  }

  private void discountSharedSenders() {

    for (int record : recordOfItem) {
      double own = 0;
      for (int k = 0; k < senders(record); k++) {
        own += 1.0 / offers[sender(record, k)].size();
      }
      cells[record + SHARED] = Math.max(0, senders(record) - Math.max(1, (int) (own + 0.5)));
    }
  }

  /** Returns the number of copies still to make. */
  int left() {
    return left;
  }

  /** Returns the copies that a port must receive, plus those that it can expect to send. */
  double load(int port) {
    return load[port];
  }

  boolean idle(int port) {
    return wants[port].size() + offers[port].size() == 0;
  }

  int recordOf(int item) {
    return recordOfItem[item];
  }

  int item(int record) {
    return fixed(record) ? ~cells[record + ITEM] : cells[record + ITEM];
  }

  long size(int record) {
    return problem.size(item(record));
  }

  private boolean fixed(int record) {
    return cells[record + ITEM] < 0;
  }

  int waiting(int record) {
    return cells[record + WAITING];
  }

  int waitingCopy(int record, int k) {
    return cells[record - 2 - 2 * k];
  }

  int waitingDisk(int record, int k) {
    return cells[record - 1 - 2 * k];
  }

  int senders(int record) {
    return cells[record + SENDERS];
  }

  /** Returns how many of an item's first senders are original ones that other items need too. */
  int sharedSenders(int record) {
    return cells[record + SHARED] == 0 ? 0 : Math.min(senders(record), cells[record + SHARED] + 1);
  }

  int sender(int record, int k) {
    return cells[record + HEADER + k];
  }

  /** Returns how many of an item's copies each of its senders is expected to make, at most 1. */
  double sendShare(int record) {
    return senders(record) > FEW ? 0 : waiting(record) / (senders(record) + waiting(record) - 1.0);
  }

  /** Returns how many more doublings an item needs after the copies of this round. */
  double doublingsLeft(int record) {
    int useful = Math.max(1, senders(record) - cells[record + SHARED]);
    return log2[useful + waiting(record)] - log2[useful + cells[record + RUNNING]];
  }

  /** Notes that this round has one more, or one less, copy of an item. */
  void addRunning(int record, int change) {
    cells[record + RUNNING] += change;
  }

  /** Shows the copies that a port could receive from an open port. See {@link #scan}. */
  int scanWants(int port, boolean[] open, int perTask, Visitor visitor) {
    return scan(wants[port], offers, port, open, perTask, visitor);
  }

  /** Shows the copies that a port could send to an open port. See {@link #scan}. */
  int scanOffers(int port, boolean[] open, int perTask, Visitor visitor) {
    return scan(offers[port], wants, port, open, perTask, visitor);
  }

  /**
   * Shows the copies that a port could make with an open port, from a random task on and at most
   * {@code perTask} of each. Copies of the current round are shown too. Returns the work done.
   */
  private int scan(
      PortTasks own, PortTasks[] theirs, int port, boolean[] open, int perTask, Visitor visitor) {
    int work = 0;
    int index = own.size() == 0 ? 0 : random.nextInt(own.size());
    int unseen = own.size();
    int nextCheck = unseen - theirs.length - batch;
    while (unseen > 0 && own.size() > 0 && !visitor.hasSeenEnough(work)) {
      if (unseen <= nextCheck) {
        // When one disk is emptied, its receivers would look through all their tasks each round.
        if (!anyOpen(theirs, open)) {
          break;
        }
        nextCheck = unseen - theirs.length;
      }
      // Going down, the task that replaces a finished one has been seen, or is after the wrap.
      index = index < 0 ? own.size() - 1 : index;
      int end = index - Math.min(batch, Math.min(unseen, index + 1));
      unseen -= index - end;
      // Reading a batch's records before branching on any lets their cache misses overlap.
      for (int ahead = index; ahead > end; ahead--) {
        work += Math.min(1, waiting(own.record(ahead)));
      }
      for (; index > end; index--) {
        int record = own.record(index);
        int copy = own.copy(index);
        if (copy == PortTasks.SEND ? waiting(record) == 0 : isDone(copy)) {
          own.removeAt(index);
        } else if (!show(port, record, copy, open, perTask, visitor)) {
          return work;
        }
      }
    }
    return work;
  }

  private static boolean anyOpen(PortTasks[] tasks, boolean[] open) {
    int port = 0;
    while (port < tasks.length && !(open[port] && tasks[port].size() > 0)) {
      port++;
    }
    return port < tasks.length;
  }

  private boolean show(int port, int record, int copy, boolean[] open, int most, Visitor visitor) {
    boolean sending = copy == PortTasks.SEND;
    int partners = sending ? waiting(record) : senders(record);
    // Start at a partner that varies from port to port and as copies are made.
    long chance = Integer.toUnsignedLong((port + left) * 0x9E3779B1);
    int k = (int) ((chance * partners) >>> Integer.SIZE);
    for (int tried = 0, shown = 0; tried < partners && shown < most; tried++) {
      k = k + 1 == partners ? 0 : k + 1;
      int partner = sending ? waitingDisk(record, k) : sender(record, k);
      if (open[sending ? ports.receiving(partner) : partner]) {
        shown++;
        boolean goOn =
            sending
                ? visitor.visit(waitingCopy(record, k), record, port, partner)
                : visitor.visit(copy, record, partner, ports.disk(port));
        if (!goOn) {
          return false;
        }
      }
    }
    return true;
  }

  /** Takes a copy off the backlog. Its receiver can send the item from now on. */
  void complete(int copy, int record, int receiver) {
    charge(record, -1);
    int place = waiting(record) > FEW ? placeOf[copy] : 0;
    while (waitingCopy(record, place) != copy) {
      place++;
    }
    int last = --cells[record + WAITING];
    putWaiting(record, place, waitingCopy(record, last), waitingDisk(record, last));
    done[copy / Long.SIZE] |= 1L << copy;
    left--;
    load[ports.receiving(receiver)]--;
    if (last > 0 && !fixed(record)) {
      addSender(record, receiver);
    }
    charge(record, 1);
  }

  private boolean isDone(int copy) {
    return (done[copy / Long.SIZE] & (1L << copy)) != 0;
  }

  private void putWaiting(int record, int place, int copy, int disk) {
    cells[record - 2 - 2 * place] = copy;
    cells[record - 1 - 2 * place] = disk;
    if (waiting(record) > FEW) {
      placeOf[copy] = place;
    }
  }

  /** Notes that a disk has lost an item, and that another has it instead unless that is -1. */
  void replaceSender(int item, int disk, int instead) {
    int record = recordOfItem[item];
    if (waiting(record) == 0 || fixed(record)) {
      return;
    }
    charge(record, -1);
    int cell = record + HEADER;
    while (cells[cell] != disk) {
      cell++;
    }
    cells[cell] = cells[record + HEADER + --cells[record + SENDERS]];
    offers[disk].removeRecord(record);
    if (instead >= 0) {
      addSender(record, instead);
    }
    charge(record, 1);
  }

  private void addSender(int record, int disk) {
    cells[record + HEADER + cells[record + SENDERS]++] = disk;
    offers[disk].add(record, PortTasks.SEND);
  }

  /** Adds an item's expected sends to its senders' loads, or takes them off. */
  private void charge(int record, int sign) {
    if (waiting(record) > 0 && senders(record) <= FEW) {
      double each = fixed(record) ? waiting(record) : sendShare(record);
      for (int k = 0; k < senders(record); k++) {
        load[sender(record, k)] += sign * each;
      }
    }
  }

  /** Returns the records of the items that a port has yet to receive. */
  int[] wanted(int port) {
    PortTasks own = wants[port];
    return IntStream.range(0, own.size())
        .filter(index -> !isDone(own.copy(index)))
        .map(own::record)
        .toArray();
  }
}
