package dev.shunter.webconsole.internal.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shunter.webconsole.internal.http.Exchange;
import dev.shunter.webconsole.internal.http.Refusal;
import dev.shunter.webconsole.internal.http.Replies;
import dev.shunter.webconsole.internal.http.Router;
import dev.shunter.webconsole.internal.http.Router.Call;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The page and its scripts and styles, all fixed resources of this bundle. */
final class Page {
  private static final Pattern NAME = Pattern.compile("[a-z-]+\\.(html|js|css)");
  private static final Set<String> HOME = Set.of(Site.ROOT, Site.ROOT + "/");

  private Page() {}

  static void addTo(Router router) {
    router.add("GET", Site.ROOT + "/page/*.js", List.of(), c -> asset(c, ".js", "text/javascript"));
    router.add("GET", Site.ROOT + "/page/*.css", List.of(), c -> asset(c, ".css", "text/css"));
  }

  /**
   * Tells whether the console has begun a page of its own around the answer. It does so for a GET
   * whose last segment has no extension, which is why every route has one.
   */
  static boolean framed(Exchange exchange) {
    String last = exchange.path().substring(exchange.path().lastIndexOf('/') + 1);
    return exchange.method().equals("GET") && (!last.contains(".") || last.endsWith(".html"));
  }

  static void render(Exchange exchange) throws IOException {
    boolean home = HOME.contains(exchange.path());
    exchange.setStatus(home ? 200 : 404);
    exchange.frame().write(new String(resource(home ? "index.html" : "missing.html"), UTF_8));
  }

  private static void asset(Call call, String extension, String mediaType) throws IOException {
    byte[] content = resource(call.part(1) + extension);
    Replies.open(call.exchange(), 200, mediaType).write(content);
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream content =
        NAME.matcher(name).matches() ? Page.class.getResourceAsStream("page/" + name) : null) {
      if (content == null) {
        throw Refusal.of(404, "the page has no such file");
      }
      return content.readAllBytes();
    }
  }
}
