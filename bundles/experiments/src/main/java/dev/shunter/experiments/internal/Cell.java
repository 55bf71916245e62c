package dev.shunter.experiments.internal;

/** A family under one correspondence. Every algorithm runs on each of its instances. */
record Cell(Family family, String correspondence) {
  /** The correspondence of the paper's tables. */
  static final String MIN_MAX = "min-max";

  /** Returns the cell that the paper's tables show for a family. */
  static Cell standard(Family family) {
    return new Cell(family, family instanceof Family.WorstCase ? "direct" : MIN_MAX);
  }
}
