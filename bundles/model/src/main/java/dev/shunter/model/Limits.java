package dev.shunter.model;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/** The limits that hold for the whole system. A disk's own streams and rate override them. */
public final class Limits {
  /** One stream per disk and nothing else. */
  public static final Limits DEFAULT = new Limits(1, false, 0, 0);

  private final int streams;
  private final boolean duplex;
  private final int maxParallel;
  private final double rate;

  private Limits(int streams, boolean duplex, int maxParallel, double rate) {
    this.streams = streams;
    this.duplex = duplex;
    this.maxParallel = maxParallel;
    this.rate = rate;
  }

  /** Returns how many copies a disk takes part in at once. */
  public int streams() {
    return streams;
  }

  /** Tells whether sending and receiving streams are counted separately. */
  public boolean duplex() {
    return duplex;
  }

  /** Returns how many copies may run at once in the whole system. */
  public OptionalInt maxParallel() {
    return maxParallel == 0 ? OptionalInt.empty() : OptionalInt.of(maxParallel);
  }

  /** Returns the speed of one stream in size units per second; with it, plans have a timeline. */
  public OptionalDouble rate() {
    return rate == 0 ? OptionalDouble.empty() : OptionalDouble.of(rate);
  }

  /** Returns these limits with other streams; below 1 is an IllegalArgumentException. */
  public Limits withStreams(long value) {
    return new Limits(Ranges.count("streams", value), duplex, maxParallel, rate);
  }

  /** Returns these limits with or without duplex. */
  public Limits withDuplex(boolean value) {
    return new Limits(streams, value, maxParallel, rate);
  }

  /** Returns these limits with a cap on all copies; below 1 is an IllegalArgumentException. */
  public Limits withMaxParallel(long value) {
    return new Limits(streams, duplex, Ranges.count("max-parallel", value), rate);
  }

  /** Returns these limits with a rate; one that is not positive is an IllegalArgumentException. */
  public Limits withRate(double value) {
    return new Limits(streams, duplex, maxParallel, Ranges.rate(value));
  }

  /** Returns these limits without a rate. */
  public Limits withoutRate() {
    return new Limits(streams, duplex, maxParallel, 0);
  }
}
