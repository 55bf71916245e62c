package dev.shunter.mover.files.internal;

import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * CRC-32C and CRC-32 side by side: 64 bits that processors compute faster than any disk delivers.
 * It finds accidents, not forgeries. Journals store it, so it must never change.
 */
final class Checksum {
  private final Crc high = new Crc(new CRC32C(), 0x82F63B78);
  private final Crc low = new Crc(new CRC32(), 0xEDB88320);

  /** Takes in the remaining bytes, and leaves the buffer as it was. */
  void update(ByteBuffer bytes) {
    high.update(bytes);
    low.update(bytes);
  }

  /** Takes in a hole, in time that grows only with the logarithm of its length. */
  void updateZeros(long count) {
    if (count > 0) {
      high.updateZeros(count);
      low.updateZeros(count);
    }
  }

  long value() {
    return (long) high.value() << Integer.SIZE | Integer.toUnsignedLong(low.value());
  }

  /**
   * A CRC is a remainder of polynomials, so moving it past n bytes multiplies it by x^8n. The JDK
   * sums each stretch of data, and that rule joins them. The highest bit stands for x^0.
   */
  private static final class Crc {
    private static final int X_TO_THE_8 = 1 << 23;

    private final java.util.zip.Checksum stretch;
    private final int polynomial;
    private int earlier;
    private long length;

    Crc(java.util.zip.Checksum stretch, int polynomial) {
      this.stretch = stretch;
      this.polynomial = polynomial;
    }

    void update(ByteBuffer bytes) {
      length += bytes.remaining();
      stretch.update(bytes.duplicate());
    }

    void updateZeros(long count) {
      earlier = ~past(~value(), count);
      stretch.reset();
      length = 0;
    }

    int value() {
      return past(earlier, length) ^ (int) stretch.getValue();
    }

    private int past(int remainder, long bytes) {
      int result = remainder;
      int power = X_TO_THE_8;
      for (long left = bytes; left > 0 && result != 0; left >>= 1) {
        result = (left & 1) == 0 ? result : times(result, power);
        power = times(power, power);
      }
      return result;
    }

    private int times(int one, int other) {
      int product = 0;
      int term = other;
      for (int bits = one; bits != 0; bits <<= 1) {
        product ^= bits < 0 ? term : 0;
        term = (term >>> 1) ^ ((term & 1) == 0 ? 0 : polynomial);
      }
      return product;
    }
  }
}
