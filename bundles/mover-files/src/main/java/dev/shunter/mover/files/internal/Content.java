package dev.shunter.mover.files.internal;

import java.util.HexFormat;

/** Tells the bytes of one file from those of another. */
record Content(long size, long checksum) {
  /** Returns the form in which the journal keeps it. */
  String text() {
    return size + ":" + HexFormat.of().toHexDigits(checksum);
  }
}
