package dev.shunter.api.apply;

import org.osgi.annotation.versioning.ProviderType;

/** One thing for a {@link MoverSession} to do. Any thread may use it. */
@ProviderType
public interface Step {
  /** What a step does. */
  enum Kind {
    /** Puts an item on a disk. */
    COPY,
    /** Removes an item from a disk. */
    DELETE,
    /** Gives an item its final form. */
    SETTLE
  }

  /** Returns what the step does. */
  Kind kind();

  /** Returns the number of the item. */
  int item();

  /**
   * Returns the planned sender of a copy, and otherwise -1. A system that chooses senders itself,
   * for example by electing leaders, may use another.
   */
  int sender();

  /** Returns the receiver of a copy or the disk of a delete, and otherwise -1. */
  int disk();

  /** Tells whether an earlier run may have begun this step. */
  boolean interrupted();

  /** Tells whether this is a delete that takes back a copy, which may never have been made. */
  boolean undoes();

  /** Reports how much of a copy has arrived so far, in the unit of the item's size. */
  void progress(long arrived);

  /** Gives a short text, such as a checksum, to be recorded with this copy when it is done. */
  void receipt(String text);
}
