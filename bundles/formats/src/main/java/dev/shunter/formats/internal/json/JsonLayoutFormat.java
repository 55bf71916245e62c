package dev.shunter.formats.internal.json;

import dev.shunter.api.format.Document;
import dev.shunter.api.format.LayoutFormat;
import dev.shunter.model.Layout;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** Shunter's own layouts. It takes all JSON that no other format has recognised. */
@Component(property = "service.ranking:Integer=-100")
public final class JsonLayoutFormat implements LayoutFormat {
  /** A table's title may start with a bracket or a comment mark too. */
  private static final Pattern START =
      Pattern.compile("\\s*+(?:\\{|\\[\\s*+(?:[\\[\\]{\"]|$)|/[/*](?s:.*?)\\{\\s*+\")");

  @Override
  public boolean recognises(Document document) {
    return looksLikeJson(document);
  }

  /** Tells whether a document is meant to be JSON. */
  public static boolean looksLikeJson(Document document) {
    return START.matcher(document.head()).lookingAt();
  }

  @Override
  public List<Layout> read(Document document) throws IOException {
    return JsonInput.read(document, in -> JsonLayoutReader.readFile(in, document));
  }
}
