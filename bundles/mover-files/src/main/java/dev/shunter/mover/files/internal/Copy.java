package dev.shunter.mover.files.internal;

import dev.shunter.mover.files.internal.fs.Stat;
import java.nio.file.Path;

/** A disk's file for an item, as it was just seen. */
record Copy(Place place, Path path, Stat stat) {
  int item() {
    return place.item();
  }

  int disk() {
    return place.disk();
  }
}
