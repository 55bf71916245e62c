package dev.shunter.views;

/**
 * Chooses disks: those whose id, rack or class contains {@code match}, in an order, and of these
 * {@code count} from position {@code first} on.
 *
 * @param untouched whether to include the disks that take part in no step
 */
public record DiskFilter(String match, boolean untouched, DiskOrder order, int first, int count) {}
