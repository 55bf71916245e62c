package dev.shunter.formats.internal.json;

import dev.shunter.api.goal.Finding;
import dev.shunter.api.retarget.Inspection;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;

/** Writes an inspection with a line for each goal's figures, and one for each fault. */
public final class JsonInspectionWriter {
  private JsonInspectionWriter() {}

  /** Writes everything that the inspection says. */
  public static void write(Inspection inspection, Writer writer) throws IOException {
    JsonOutput out =
        new JsonOutput(writer).raw("{\"format\": \"shunter-inspection/1\",\n \"goals\": [");
    String before = "\n";
    for (Map.Entry<String, Finding> goal : inspection.findings().entrySet()) {
      Finding finding = goal.getValue();
      out.raw(before).raw("  {\"name\": ").text(goal.getKey()).field("label").text(finding.label());
      out.field("figure").raw(number(finding.figure())).field("best").raw(number(finding.best()));
      out.field("met").raw(String.valueOf(finding.met()));
      finding.limitation().ifPresent(clause -> out.field("limitation").text(clause));
      lines(out.field("faults"), finding.faults()).raw("}");
      before = ",\n";
    }
    out.raw("],\n \"dangerCount\": ").whole(inspection.dangerCount());
    lines(out.field("dangers"), inspection.dangers()).raw("}\n").finish();
  }

  private static String number(double value) {
    return BigDecimal.valueOf(value)
        .setScale(6, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }

  private static JsonOutput lines(JsonOutput out, List<String> texts) {
    out.raw("[");
    for (int at = 0; at < texts.size(); at++) {
      out.raw(at == 0 ? "\n    " : ",\n    ").text(texts.get(at));
    }
    return out.raw("]");
  }
}
