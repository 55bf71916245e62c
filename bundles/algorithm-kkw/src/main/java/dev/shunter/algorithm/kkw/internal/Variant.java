package dev.shunter.algorithm.kkw.internal;

/** A change to one step, from the paper's section 3.2. None is covered by the factor of 9.5. */
enum Variant {
  /** (a): as many representatives as stay disjoint. */
  MORE_REPRESENTATIVES,
  /** (b): representatives get their item by plain doubling. */
  PLAIN_DOUBLING,
  /** (c): small sets are served by the original holders, without new sources. */
  NO_NEW_SOURCES,
  /** (d): an original holder may be the new source of a small set. */
  HOLDERS_AS_NEW_SOURCES
}
