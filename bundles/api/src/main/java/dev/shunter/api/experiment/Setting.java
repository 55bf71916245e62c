package dev.shunter.api.experiment;

/** The kinds of disk in the paper's section 4.3. Later releases may add constants. */
public enum Setting {
  /** Holds 15 items and serves 40 requests. */
  A(15, 40),
  /** Holds 30 items and serves 35 requests. */
  B(30, 35),
  /** Holds 60 items and serves 150 requests. */
  C(60, 150);

  private final int capacity;
  private final int load;

  Setting(int capacity, int load) {
    this.capacity = capacity;
    this.load = load;
  }

  /** Returns the items that a disk holds. */
  public int capacity() {
    return capacity;
  }

  /** Returns the requests that a disk serves. */
  public int load() {
    return load;
  }
}
