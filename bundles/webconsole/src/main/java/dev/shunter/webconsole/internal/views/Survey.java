package dev.shunter.webconsole.internal.views;

import dev.shunter.api.format.Wording;
import dev.shunter.api.goal.Finding;
import dev.shunter.api.retarget.Inspection;
import dev.shunter.model.Layout;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a scan has found.
 *
 * @param time when it began, in ISO 8601
 * @param findings how the storage fares by each goal, the most important first
 * @param dangers the first of {@code dangerCount}
 */
public record Survey(
    String storage,
    String time,
    LayoutView layout,
    List<Row> findings,
    List<String> dangers,
    long dangerCount) {
  private static final int FAULTS = 5;
  private static final int DANGERS = 20;

  /** One goal's finding, with the worst of its faults. */
  public record Row(
      String name,
      String label,
      double figure,
      double best,
      boolean met,
      @Nullable String limitation,
      List<String> faults) {}

  /** Sums up a layout and its inspection, if it could have one. */
  public static Survey of(
      String storage, Instant began, Layout layout, @Nullable Inspection inspection) {
    String time = began.truncatedTo(ChronoUnit.SECONDS).toString();
    if (inspection == null) {
      return new Survey(storage, time, LayoutView.of(layout), List.of(), List.of(), 0);
    }
    Wording wording = Wording.of(layout);
    return new Survey(
        storage,
        time,
        LayoutView.of(layout),
        inspection.findings().entrySet().stream()
            .map(goal -> row(goal.getKey(), goal.getValue(), wording))
            .toList(),
        inspection.dangers().stream().limit(DANGERS).map(wording::display).toList(),
        inspection.dangerCount());
  }

  private static Row row(String name, Finding finding, Wording wording) {
    return new Row(
        name,
        wording.display(finding.label()),
        finding.figure(),
        finding.best(),
        finding.met(),
        finding.limitation().map(wording::display).orElse(null),
        finding.faults().stream().limit(FAULTS).map(wording::display).toList());
  }
}
