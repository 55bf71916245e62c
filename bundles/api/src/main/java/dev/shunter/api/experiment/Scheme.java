package dev.shunter.api.experiment;

/** The layout creation schemes of the paper's section 4.3. Later releases may add constants. */
public enum Scheme {
  /** Zipf demand with θ = 0, and {@link Change#PROMOTE_LAST}. */
  I,
  /** Zipf demand with θ = 0, and {@link Change#PROMOTE_FIFTH}. */
  II,
  /** Geometric demand with p = 0.5, and {@link Change#PROMOTE_LAST}. */
  III,
  /** Zipf demand with θ = 0, and {@link Change#ROTATE}. */
  IV,
  /** Zipf demand with θ = 0, and {@link Change#ENLARGE}. */
  V
}
