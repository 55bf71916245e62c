package dev.shunter.api.format;

import dev.shunter.model.Layout;

/** The two layouts of a migration. */
public final class LayoutPair {
  private final Layout current;
  private final Layout target;

  private LayoutPair(Layout current, Layout target) {
    this.current = current;
    this.target = target;
  }

  /** Returns a pair. */
  public static LayoutPair of(Layout current, Layout target) {
    return new LayoutPair(current, target);
  }

  /** Returns where the copies are. */
  public Layout current() {
    return current;
  }

  /** Returns where the copies should be. */
  public Layout target() {
    return target;
  }
}
