package dev.shunter.formats.internal.csv;

import dev.shunter.api.format.Document;
import dev.shunter.api.format.SizeFormat;
import java.io.IOException;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** A table with the columns item and size. It takes what no other format has recognised. */
@Component(property = "service.ranking:Integer=-200")
public final class CsvSizeFormat implements SizeFormat {
  @Override
  public boolean recognises(Document document) {
    return true;
  }

  @Override
  public Map<String, Long> read(Document document) throws IOException {
    return ItemTable.sizes(document);
  }
}
