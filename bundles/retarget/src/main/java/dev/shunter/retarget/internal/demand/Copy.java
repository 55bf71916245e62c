package dev.shunter.retarget.internal.demand;

/** An item on a disk, with the requests that are sent to it. */
final class Copy {
  final int item;
  final int disk;

  /** The disk that is expected to send it, or -1 if the disk has the item already. */
  final int sender;

  long requests;

  Copy(int item, int disk, int sender) {
    this.item = item;
    this.disk = disk;
    this.sender = sender;
  }

  /** Tells whether the migration has to make this copy. */
  boolean isNew() {
    return sender >= 0;
  }
}
