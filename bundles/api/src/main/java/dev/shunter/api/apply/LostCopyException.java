package dev.shunter.api.apply;

import dev.shunter.model.ShunterException;

/**
 * A disk lacks a copy that it should have. The run stops; if the plan made that copy and its sender
 * still has the item, the next run makes it again.
 */
public final class LostCopyException extends ShunterException {
  private static final long serialVersionUID = 1L;

  private final int item;
  private final int disk;

  /** Reports a lost copy by the numbers of its item and disk. */
  public LostCopyException(int item, int disk, String message) {
    super(message);
    this.item = item;
    this.disk = disk;
  }

  /** Keeps no stack trace, since a check may report a million of these. */
  @Override
  public synchronized Throwable fillInStackTrace() {
    return this;
  }

  /** Returns the number of the item. */
  public int item() {
    return item;
  }

  /** Returns the number of the disk. */
  public int disk() {
    return disk;
  }
}
