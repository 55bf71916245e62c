package dev.shunter.views;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How busy some disks are over a span. It has {@code copies} if they are few and each row is one
 * disk.
 */
public record Activity(
    Axis axis,
    double from,
    double to,
    double length,
    double columnWidth,
    boolean duplex,
    boolean ofBandwidth,
    int matching,
    int first,
    List<Row> rows,
    int copyCount,
    @Nullable List<Step> copies) {
  /** Neighbouring disks, and for each column the share of their streams or bandwidth in use. */
  public record Row(List<String> disks, List<Double> sending, List<Double> receiving) {}
}
