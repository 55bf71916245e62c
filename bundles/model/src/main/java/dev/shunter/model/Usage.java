package dev.shunter.model;

import java.util.ArrayList;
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
  private final Pipes pipes;
  private final double[] pipeSeconds;
  private final double[] roundSeconds;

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
      for (int copy = copies.first(round); copy < copies.first(round + 1); copy++) {
        int from = copies.sender(copy);
        int to = copies.disk(copy);
        double duration = problem.duration(copies.item(copy), from, to);
        sent[from]++;
        received[to]++;
        sending[from] += duration;
        receiving[to] += duration;
        used[to] += problem.size(copies.item(copy));
        peak[to] = Math.max(peak[to], used[to]);
      }
    }
    temporaryCopies = copies.count() - problem.receivers().total();
    pipes = problem.migration().pipes();
    pipeSeconds = new double[pipes.count()];
    roundSeconds = new double[schedule.rounds()];
    double[] inRound = new double[pipes.count()];
    for (int round = 0; round < roundSeconds.length; round++) {
      roundSeconds[round] = time(schedule, round, inRound);
    }
  }

  /** Returns how long a round lasts on its own, and adds its load to the pipes. */
  private double time(Schedule schedule, int round, double[] inRound) {
    Steps copies = schedule.copies();
    boolean stated =
        problem.limits().barriers() && problem.limits().shared() && !Double.isNaN(copies.end(0));
    double longest = 0;
    List<Integer> used = new ArrayList<>();
    for (int copy = copies.first(round); copy < copies.first(round + 1); copy++) {
      int item = copies.item(copy);
      longest =
          Math.max(
              longest,
              stated
                  ? copies.end(copy) - copies.start(copy)
                  : problem.duration(item, copies.sender(copy), copies.disk(copy)));
      for (int pipe : pipes.route(copies.sender(copy), copies.disk(copy))) {
        inRound[pipe] += problem.size(item) / pipes.capacity(pipe);
        used.add(pipe);
      }
    }
    for (int pipe : used) {
      longest = Math.max(longest, inRound[pipe]);
      pipeSeconds[pipe] += inRound[pipe];
      inRound[pipe] = 0;
    }
    return longest;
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

  /** Returns how long a disk's streams or its bandwidth are fully used, if there is a speed. */
  public double busySeconds(int disk) {
    return Math.max(
        perStream(disk, sending[disk], receiving[disk]),
        Math.max(pipeSeconds[pipes.sending(disk)], pipeSeconds[pipes.receiving(disk)]));
  }

  /** Returns how long one of the {@link Pipes} needs for its copies. */
  public double pipeSeconds(int pipe) {
    return pipeSeconds[pipe];
  }

  /** Returns the pipes of links that carry anything, the busiest first. */
  public List<Integer> busiestLinks() {
    return IntStream.range(0, pipes.count())
        .filter(pipe -> pipes.isLink(pipe) && pipeSeconds[pipe] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(pipe -> -pipeSeconds[pipe]))
        .toList();
  }

  /** Returns the copies beyond those that the target asks for. */
  public int temporaryCopies() {
    return temporaryCopies;
  }

  /**
   * Returns how long a round lasts on its own. Without a speed, that is its largest size. With
   * shared bandwidth and no barriers it may last longer.
   */
  public double roundSeconds(int round) {
    return roundSeconds[round];
  }

  /** Returns the duration if each round waits for the last: the sum of {@link #roundSeconds}. */
  public double roundByRoundSeconds() {
    return Arrays.stream(roundSeconds).sum();
  }

  /**
   * Returns the disks with work, the most per stream first: by time with a speed, else by count.
   */
  public List<Integer> busiestDisks() {
    boolean timed = problem.limits().timed();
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
