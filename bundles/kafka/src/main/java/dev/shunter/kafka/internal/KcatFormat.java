package dev.shunter.kafka.internal;

import dev.shunter.api.format.Document;
import dev.shunter.api.format.LayoutFormat;
import dev.shunter.model.Layout;
import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/**
 * Reads the output of kcat -L, as text or with -J as JSON. It lists the brokers that are running.
 */
@Component
public final class KcatFormat implements LayoutFormat {
  /** Creates the format. */
  public KcatFormat() {}

  @Override
  public boolean recognises(Document document) {
    return Signs.kcatJson(document) || Signs.kcatText(document);
  }

  @Override
  public List<Layout> read(Document document) throws IOException {
    KcatListing listing = new KcatListing();
    if (Signs.kcatJson(document)) {
      Transcript text = new Transcript(document.open());
      while (text.nextObject()) {
        new KcatJson(new Json(document.name(), text), listing).read();
      }
    } else {
      Lines.forEach(document, new KcatText(listing)::add);
    }
    return List.of(listing.toLayout(document));
  }
}
