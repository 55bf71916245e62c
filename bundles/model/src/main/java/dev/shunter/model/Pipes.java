package dev.shunter.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;

/**
 * What limits the speed of copies. A pipe is one direction of a disk, or of the link of a group of
 * disks; the copies that pass through it share its capacity max-min fairly. Pipes are numbered from
 * 0, and limit nothing unless the limits are {@linkplain Limits#shared shared}. Immutable.
 */
public final class Pipes {
  private static final double SHORTEST_COPY = 0.001;
  private static final int[] NONE = new int[0];

  private final boolean shared;
  private final double[] rate;

  /** Each disk, and then each group, is a place with two pipes: the even one leads out of it. */
  private final List<String> places = new ArrayList<>();

  private final double[] capacity;

  /** For each link, the place of each disk's group. */
  private final int[][] groups;

  private Pipes(List<Disk> disks, Limits limits) {
    shared = limits.shared();
    rate = new double[disks.size()];
    DoubleStream.Builder capacities = DoubleStream.builder();
    for (Disk disk : disks) {
      double bandwidth =
          shared
              ? disk.bandwidth().orElse(limits.bandwidth().orElse(Double.POSITIVE_INFINITY))
              : Double.POSITIVE_INFINITY;
      double own =
          limits.rate().isPresent()
              ? disk.rate().orElse(limits.rate().getAsDouble())
              : Ranges.MAX_SPEED;
      rate[places.size()] = limits.timed() ? Math.min(own, bandwidth) : 1;
      places.add(disk.id());
      capacities.add(bandwidth);
    }
    groups =
        limits.links().entrySet().stream()
            .map(link -> group(disks, link.getKey(), () -> capacities.add(link.getValue())))
            .toArray(int[][]::new);
    capacity = capacities.build().toArray();
  }

  /** Returns the pipes of some disks, numbered as in the list, under some limits. */
  public static Pipes of(List<Disk> disks, Limits limits) {
    return new Pipes(disks, limits);
  }

  /** The disks that lack the label form one group. */
  private int[] group(List<Disk> disks, String label, Runnable added) {
    Map<String, Integer> known = new HashMap<>();
    int[] placeOf = new int[disks.size()];
    for (int disk = 0; disk < placeOf.length; disk++) {
      String name =
          disks
              .get(disk)
              .label(label)
              .map(value -> label + " " + value)
              .orElse("the disks of no " + label);
      if (known.putIfAbsent(name, places.size()) == null) {
        places.add(name);
        added.run();
      }
      placeOf[disk] = Objects.requireNonNull(known.get(name));
    }
    return placeOf;
  }

  /** Returns the number of pipes. */
  public int count() {
    return 2 * capacity.length;
  }

  /** Returns the size units per second that a pipe carries, which may be infinite. */
  public double capacity(int pipe) {
    return capacity[pipe / 2];
  }

  /** Returns the pipe through which a disk sends. */
  public int sending(int disk) {
    return 2 * disk;
  }

  /** Returns the pipe through which a disk receives. */
  public int receiving(int disk) {
    return 2 * disk + 1;
  }

  /** Returns the number of labels that have a link. They are numbered in the limits' order. */
  public int links() {
    return groups.length;
  }

  /** Returns the pipe that leads out of a disk's group for one of the {@link #links}. */
  public int leaving(int link, int disk) {
    return sending(groups[link][disk]);
  }

  /** Returns the pipe that leads into a disk's group for one of the {@link #links}. */
  public int entering(int link, int disk) {
    return receiving(groups[link][disk]);
  }

  /** Tells whether a pipe belongs to a group of disks. */
  public boolean isLink(int pipe) {
    return pipe / 2 >= rate.length;
  }

  /** Returns words such as "the link out of rack a", or a disk's id. */
  public String name(int pipe) {
    String way = pipe % 2 == 0 ? "the link out of " : "the link into ";
    return (isLink(pipe) ? way : "") + places.get(pipe / 2);
  }

  /**
   * Returns the pipes that a copy passes through, each way out followed by its way in; none unless
   * bandwidth is shared.
   */
  public int[] route(int from, int to) {
    if (!shared) {
      return NONE;
    }
    int[] route = new int[2 + 2 * groups.length];
    int length = 0;
    route[length++] = sending(from);
    route[length++] = receiving(to);
    for (int link = 0; link < groups.length; link++) {
      if (groups[link][from] != groups[link][to]) {
        route[length++] = leaving(link, from);
        route[length++] = entering(link, to);
      }
    }
    return length == route.length ? route : Arrays.copyOf(route, length);
  }

  /** Returns the most speed that one of a disk's streams can have; 1 if the limits have none. */
  public double rate(int disk) {
    return rate[disk];
  }

  /** Returns the seconds that a copy lasts if no other slows it down, which is at least 1 ms. */
  public double duration(double size, int from, int to) {
    double speed = Math.min(rate[from], rate[to]);
    for (int[] group : groups) {
      speed = group[from] == group[to] ? speed : Math.min(speed, capacity[group[from]]);
    }
    return duration(size, speed);
  }

  /** Returns the seconds that a copy lasts at a speed. */
  public static double duration(double size, double speed) {
    return Math.max(size / speed, SHORTEST_COPY);
  }
}
