package dev.shunter.retarget.internal.cluster;

import dev.shunter.model.Amounts;
import dev.shunter.model.ShunterException;
import java.math.BigInteger;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Wording that the refusals and warnings of both searches share. */
public final class Refusals {

  private Refusals() {}

  /** Adds up amounts of space, which may pass the range of a long. */
  public static BigInteger sum(IntStream numbers, IntToLongFunction amount) {
    return numbers
        .mapToLong(amount)
        .mapToObj(BigInteger::valueOf)
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** Refuses a request whose data, which {@code what} describes, is larger than the room for it. */
  public static void requireRoom(Cluster cluster, String what, BigInteger data, BigInteger room) {
    if (data.compareTo(room) > 0) {
      throw new ShunterException(
          "not enough space: %s take %s, and the disks that stay have room for %s%s; %s"
              .formatted(
                  what,
                  Amounts.show(data.doubleValue()),
                  Amounts.show(room.doubleValue()),
                  afterHeadroom(cluster),
                  cure(cluster)));
    }
  }

  /** Returns the words that say that room is counted without the headroom, if there is any. */
  public static String afterHeadroom(Cluster cluster) {
    return cluster.headroom() == 0
        ? ""
        : " with " + Amounts.show((double) cluster.headroom()) + " left free on each";
  }

  /** Returns how to get more room. */
  public static String cure(Cluster cluster) {
    return cluster.headroom() == 0
        ? "add a disk with --add"
        : "lower --headroom, or add a disk with --add";
  }
}
