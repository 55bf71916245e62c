package dev.shunter.mover.files.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ChecksumTest {
  /** Journals hold this form. The halves are the published check values of CRC-32C and CRC-32. */
  @Test
  void aReceiptKeepsItsForm() {
    Checksum checksum = new Checksum();
    checksum.update(ByteBuffer.wrap("1234".getBytes(US_ASCII)));
    checksum.update(ByteBuffer.wrap("-56789".getBytes(US_ASCII), 1, 5));
    assertEquals("9:e3069283cbf43926", new Content(9, checksum.value()).text());
  }

  @Test
  void aHoleCountsAsItsZeros() {
    SplittableRandom random = new SplittableRandom(1);
    Checksum skipping = new Checksum();
    Checksum reading = new Checksum();
    for (int stretch = 0; stretch < 40; stretch++) {
      byte[] bytes = new byte[random.nextInt(1 << random.nextInt(18))];
      if (random.nextBoolean()) {
        skipping.updateZeros(bytes.length);
      } else {
        random.nextBytes(bytes);
        skipping.update(ByteBuffer.wrap(bytes));
      }
      reading.update(ByteBuffer.wrap(bytes));
      assertEquals(reading.value(), skipping.value());
    }
  }
}
