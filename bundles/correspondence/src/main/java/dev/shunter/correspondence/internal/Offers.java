package dev.shunter.correspondence.internal;

import java.util.Arrays;

/**
 * What each group costs on each disk: a list price anywhere, and less on the few disks that make it
 * an offer. A group's offers are numbered from {@link #start} up to {@link #end}, cheapest first.
 */
final class Offers {
  private final long[] listPrices;
  private final int[] starts;
  private final int diskBits;

  /** Cost above disk, so that sorting the numbers sorts the offers. */
  private long[] offers = new long[16];

  private int size;
  private int groups;

  Offers(int groupCount, int diskCount) {
    listPrices = new long[groupCount];
    starts = new int[groupCount + 1];
    diskBits = Integer.SIZE - Integer.numberOfLeadingZeros(diskCount);
  }

  /** Returns offers that prefer, for each group, the disk it wishes for; -1 is no wish. */
  static Offers of(int[] wishes, int diskCount) {
    Offers offers = new Offers(wishes.length, diskCount);
    for (int wish : wishes) {
      if (wish >= 0) {
        offers.add(wish, 0);
      }
      offers.endGroup(1);
    }
    return offers;
  }

  /** Adds an offer to the next group. */
  void add(int disk, long cost) {
    if (size == offers.length) {
      offers = Arrays.copyOf(offers, 2 * size);
    }
    offers[size++] = cost << diskBits | disk;
  }

  /** Ends the next group. */
  void endGroup(long listPrice) {
    // Most offers share one item with the group and tie for dearest, so only the rest are sorted.
    long dearest = 0;
    for (int offer = starts[groups]; offer < size; offer++) {
      dearest = Math.max(dearest, cost(offer));
    }
    int cheaper = starts[groups];
    for (int offer = cheaper; offer < size; offer++) {
      if (cost(offer) < dearest) {
        long moved = offers[offer];
        offers[offer] = offers[cheaper];
        offers[cheaper++] = moved;
      }
    }
    Arrays.sort(offers, starts[groups], cheaper);
    listPrices[groups++] = listPrice;
    starts[groups] = size;
  }

  int size() {
    return size;
  }

  long listPrice(int group) {
    return listPrices[group];
  }

  /** Returns the least that a group can cost. */
  long lowestPrice(int group) {
    return start(group) < end(group) ? cost(start(group)) : listPrice(group);
  }

  int start(int group) {
    return starts[group];
  }

  int end(int group) {
    return starts[group + 1];
  }

  int disk(int offer) {
    return (int) (offers[offer] & ((1L << diskBits) - 1));
  }

  long cost(int offer) {
    return offers[offer] >>> diskBits;
  }
}
