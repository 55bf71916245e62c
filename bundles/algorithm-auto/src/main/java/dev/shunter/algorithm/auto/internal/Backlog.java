package dev.shunter.algorithm.auto.internal;

import dev.shunter.model.IntLists;
import dev.shunter.model.Problem;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The copies still to make, the disks that could send each now, and each port's expected load.
 *
 * <p>The graph of possible copies is never built: an item wanted by 200 disks would give it 10,000
 * edges. Instead each port lists its tasks, and each item has one record, so that looking at a task
 * costs one cache miss. A record is known by the index of its header in {@code cells}:
 *
 * <pre>waiting receivers, growing down | WAITING SENDERS RUNNING SHARED | senders, growing up</pre>
 */
final class Backlog {
  private static final int WAITING = 0;
  private static final int SENDERS = 1;
  private static final int RUNNING = 2;

  /** How many of the senders do not count towards doubling, as other items need them too. */
  private static final int SHARED = 3;

  private static final int HEADER = 4;

  /** An item with more senders than this adds too little to the load of each to be tracked. */
  private static final int FEW = 8;

  private final Problem problem;
  private final Ports ports;
  private final SplittableRandom random;
  private final int[] cells;
  private final int[] copyAt;
  private final int[] cellOf;
  private final int[] recordOfItem;
  private final int[] recordOfCopy;
  private final boolean[] done;
  private final double[] load;
  private final float[] log2;

  /** A copy to receive, or the complement of the record of an item to send. */
  private final Ints[] tasks;

  private int left;

  /** Hears of possible copies. */
  interface Visitor {
    /** Returns whether to go on. {@code record} is for {@link #share} and {@link #spread}. */
    boolean visit(int copy, int record, int from, int to);
  }

  Backlog(Problem problem, Ports ports, SplittableRandom random) {
    this.problem = problem;
    this.ports = ports;
    this.random = random;
    IntLists receivers = problem.receivers();
    left = receivers.total();
    recordOfItem = new int[problem.itemCount()];
    int size = HEADER;
    for (int item = 0; item < recordOfItem.length; item++) {
      int copies = receivers.count(item);
      if (copies > 0) {
        recordOfItem[item] = size + copies;
        int senders = problem.source(item) >= 0 ? 1 : problem.holders().count(item) + copies - 1;
        size = Math.addExact(size, copies + HEADER + senders);
      }
    }
    cells = new int[size];
    copyAt = new int[size];
    cellOf = new int[left];
    recordOfCopy = new int[left];
    done = new boolean[left];
    load = new double[ports.count];
    tasks = Ints.lists(ports.count);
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
    IntLists receivers = problem.receivers();
    for (int copy = receivers.start(item); copy < receivers.end(item); copy++) {
      cellOf[copy] = record - ++cells[record + WAITING];
      cells[cellOf[copy]] = receivers.at(copy);
      copyAt[cellOf[copy]] = copy;
      recordOfCopy[copy] = record;
      tasks[ports.receiving(receivers.at(copy))].add(copy);
      load[ports.receiving(receivers.at(copy))]++;
    }
    IntLists holders = problem.holders();
    for (int at = holders.start(item); at < holders.end(item); at++) {
      if (problem.source(item) < 0 || problem.source(item) == holders.at(at)) {
        addSender(record, holders.at(at));
      }
    }
    charge(item, 1);
  }

  private void discountSharedSenders() {
    int[] offers = new int[problem.diskCount()];
    for (int record : recordOfItem) {
      for (int k = 0; k < cells[record + SENDERS]; k++) {
        offers[cells[record + HEADER + k]]++;
      }
    }
    for (int record : recordOfItem) {
      double own = 0;
      for (int k = 0; k < cells[record + SENDERS]; k++) {
        own += 1.0 / offers[cells[record + HEADER + k]];
      }
      cells[record + SHARED] = Math.max(0, cells[record + SENDERS] - Math.max(1, (int) (own + .5)));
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
    return tasks[port].isEmpty();
  }

  int recordOfItem(int item) {
    return recordOfItem[item];
  }

  int recordOfCopy(int copy) {
    return recordOfCopy[copy];
  }

  int waiting(int record) {
    return cells[record + WAITING];
  }

  int waitingCopy(int record, int k) {
    return copyAt[record - 1 - k];
  }

  int senders(int record) {
    return cells[record + SENDERS];
  }

  int sender(int record, int k) {
    return cells[record + HEADER + k];
  }

  /** Returns how many of an item's copies one of its senders can expect to make, at most 1. */
  double share(int record) {
    return waiting(record) / (senders(record) + waiting(record) - 1.0);
  }

  /** Returns how many more doublings an item needs after the copies of this round. */
  double spread(int record) {
    int useful = Math.max(1, senders(record) - cells[record + SHARED]);
    return log2[useful + waiting(record)] - log2[useful + cells[record + RUNNING]];
  }

  /** Notes that this round has one more, or one less, copy of an item. */
  void addRunning(int record, int change) {
    cells[record + RUNNING] += change;
  }

  /**
   * Shows the copies that a port could make with an open port, from a random task on and at most
   * {@code perTask} of each. Copies of the current round are shown too. Returns the work done.
   */
  int scan(int port, boolean[] open, int perTask, Visitor visitor) {
    Ints own = tasks[port];
    int disk = ports.disk(port);
    int offset = ports.receiving(0);
    int work = 0;
    int index = own.isEmpty() ? 0 : random.nextInt(own.size());
    // Going down, the task that replaces a finished one has been seen, or is seen after wrapping.
    for (int unseen = own.size(); unseen > 0 && !own.isEmpty(); unseen--, index--) {
      index = index < 0 ? own.size() - 1 : index;
      int task = own.get(index);
      if (task >= 0 ? done[task] : waiting(~task) == 0) {
        own.removeAt(index);
        continue;
      }
      int record = task >= 0 ? recordOfCopy[task] : ~task;
      int partners = task >= 0 ? senders(record) : waiting(record);
      int k = partners > perTask ? random.nextInt(partners) : 0;
      for (int tried = 0, shown = 0; tried < partners && shown < perTask; tried++) {
        work++;
        k = k + 1 == partners ? 0 : k + 1;
        int partner = task >= 0 ? sender(record, k) : cells[record - 1 - k];
        if (open[task >= 0 ? partner : offset + partner]) {
          shown++;
          boolean goOn =
              task >= 0
                  ? visitor.visit(task, record, partner, disk)
                  : visitor.visit(waitingCopy(record, k), record, disk, partner);
          if (!goOn) {
            return work;
          }
        }
      }
    }
    return work;
  }

  /** Takes a copy off the backlog. Its receiver can send the item from now on. */
  void complete(int copy, int item) {
    int record = recordOfCopy[copy];
    int receiver = cells[cellOf[copy]];
    charge(item, -1);
    int last = record - cells[record + WAITING]--;
    cells[cellOf[copy]] = cells[last];
    copyAt[cellOf[copy]] = copyAt[last];
    cellOf[copyAt[last]] = cellOf[copy];
    done[copy] = true;
    left--;
    load[ports.receiving(receiver)]--;
    if (waiting(record) > 0 && problem.source(item) < 0) {
      addSender(record, receiver);
    }
    charge(item, 1);
  }

  /** Notes that a disk has lost an item, and that another has it instead unless that is -1. */
  void replaceSender(int item, int disk, int instead) {
    int record = recordOfItem[item];
    if (waiting(record) == 0 || problem.source(item) >= 0) {
      return;
    }
    charge(item, -1);
    int cell = record + HEADER;
    while (cells[cell] != disk) {
      cell++;
    }
    cells[cell] = cells[record + HEADER + --cells[record + SENDERS]];
    tasks[disk].removeAt(tasks[disk].indexOf(~record));
    if (instead >= 0) {
      addSender(record, instead);
    }
    charge(item, 1);
  }

  private void addSender(int record, int disk) {
    cells[record + HEADER + cells[record + SENDERS]++] = disk;
    tasks[disk].add(~record);
  }

  /** Adds an item's expected sends to its senders' loads, or takes them off. */
  private void charge(int item, int sign) {
    int record = recordOfItem[item];
    if (waiting(record) > 0 && senders(record) <= FEW) {
      double each = problem.source(item) >= 0 ? waiting(record) : share(record);
      for (int cell = record + HEADER + senders(record) - 1; cell >= record + HEADER; cell--) {
        load[cells[cell]] += sign * each;
      }
    }
  }

  /** Returns a port's copies still to receive. */
  int[] wanted(int port) {
    return Arrays.stream(tasks[port].toArray()).filter(task -> task >= 0 && !done[task]).toArray();
  }
}
