package dev.shunter.webconsole.internal.views;

import java.util.Arrays;

/**
 * Chooses disks: those whose id, rack or class contains {@code match}, in an order, and of these
 * {@code count} from position {@code first} on.
 *
 * @param untouched whether to include the disks that take part in no step
 */
public record DiskFilter(String match, boolean untouched, DiskOrder order, int first, int count) {
  int[] slice(int[] matching) {
    int from = Math.min(first, matching.length);
    return Arrays.copyOfRange(matching, from, from + Math.min(count, matching.length - from));
  }
}
