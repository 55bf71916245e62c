package dev.shunter.formats.internal.csv;

import dev.shunter.api.format.Document;
import dev.shunter.api.format.LayoutFormat;
import dev.shunter.formats.internal.json.JsonLayoutFormat;
import dev.shunter.model.Layout;
import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** A table with a row for each copy. It takes what no other format has recognised, except JSON. */
@Component(property = "service.ranking:Integer=-200")
public final class CsvLayoutFormat implements LayoutFormat {
  @Override
  public boolean recognises(Document document) {
    return !JsonLayoutFormat.looksLikeJson(document);
  }

  @Override
  public List<Layout> read(Document document) throws IOException {
    return List.of(CsvLayoutReader.layout(document));
  }
}
