package dev.shunter.model;

/** The input is well formed, but no plan that keeps the limits was found. */
public final class NoPlanException extends ShunterException {
  private static final long serialVersionUID = 1L;

  private final boolean proved;

  /** Creates a refusal that is either proved or only the end of a search. */
  public NoPlanException(String message, boolean proved) {
    super(message);
    this.proved = proved;
  }

  /** Tells whether no plan exists, as opposed to none having been found. */
  public boolean proved() {
    return proved;
  }
}
