package dev.shunter.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** What a plan asks of each disk: copies, time and space. */
public final class Usage {
  private final Problem problem;
  private final int[] sent;
  private final int[] received;
  private final double[] sending;
  private final double[] receiving;
  private final long[] peak;
  private final int temporaryCopies;
  private double roundByRound;

  private Usage(Problem problem, Schedule schedule) {
    this.problem = problem;
    sent = new int[problem.diskCount()];
    received = new int[problem.diskCount()];
    sending = new double[problem.diskCount()];
    receiving = new double[problem.diskCount()];
    peak = new long[problem.diskCount()];
    Arrays.setAll(peak, problem::used);
    long[] used = peak.clone();
    Steps copies = schedule.copies();
    Steps deletes = schedule.deletes();
    for (int round = 0; round < schedule.rounds(); round++) {
      for (int delete = deletes.first(round); delete < deletes.first(round + 1); delete++) {
        used[deletes.disk(delete)] -= problem.size(deletes.item(delete));
      }
      double longest = 0;
      for (int copy = copies.first(round); copy < copies.first(round + 1); copy++) {
        int from = copies.sender(copy);
        int to = copies.disk(copy);
        double duration = problem.duration(copies.item(copy), from, to);
        longest = Math.max(longest, duration);
        sent[from]++;
        received[to]++;
        sending[from] += duration;
        receiving[to] += duration;
        used[to] += problem.size(copies.item(copy));
        peak[to] = Math.max(peak[to], used[to]);
      }
      roundByRound += longest;
    }
    temporaryCopies = copies.count() - problem.receivers().total();
  }

  /** Adds up a plan, in time linear in its length. */
  public static Usage of(Plan plan) {
    return new Usage(plan.problem(), plan.schedule());
  }

  /** Returns how many copies a disk sends. */
  public int sent(int disk) {
    return sent[disk];
  }

  /** Returns how many copies a disk receives. */
  public int received(int disk) {
    return received[disk];
  }

  /** Returns the most space in use on a disk when the plan is run round by round. */
  public long peak(int disk) {
    return peak[disk];
  }

  /** Returns the seconds of work for each of a disk's streams. It has meaning only with a rate. */
  public double busySeconds(int disk) {
    return perStream(disk, sending[disk], receiving[disk]);
  }

  /** Returns the copies beyond those that the target asks for. */
  public int temporaryCopies() {
    return temporaryCopies;
  }

  /** Returns the duration if each round waits for the last. It has meaning only with a rate. */
  public double roundByRoundSeconds() {
    return roundByRound;
  }

  /** Returns the disks with work, the most per stream first: by time with a rate, else by count. */
  public List<Integer> busiestDisks() {
    boolean timed = problem.limits().rate().isPresent();
    return IntStream.range(0, sent.length)
        .filter(disk -> sent[disk] + received[disk] > 0)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                disk -> timed ? -busySeconds(disk) : -perStream(disk, sent[disk], received[disk])))
        .toList();
  }

  private double perStream(int disk, double out, double in) {
    return (problem.limits().duplex() ? Math.max(out, in) : out + in) / problem.streams(disk);
  }
}
