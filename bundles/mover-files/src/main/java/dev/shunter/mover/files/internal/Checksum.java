package dev.shunter.mover.files.internal;

import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * CRC-32C and CRC-32 side by side: 64 bits that processors compute faster than any disk delivers.
 * It finds accidents, not forgeries. Journals store it, so it must never change.
 */
final class Checksum {
  private final CRC32C high = new CRC32C();
  private final CRC32 low = new CRC32();

  /** Takes in the remaining bytes, and leaves the buffer as it was. */
  void update(ByteBuffer bytes) {
    int start = bytes.position();
    high.update(bytes);
    low.update(bytes.position(start));
    bytes.position(start);
  }

  long value() {
    return high.getValue() << Integer.SIZE | low.getValue();
  }
}
