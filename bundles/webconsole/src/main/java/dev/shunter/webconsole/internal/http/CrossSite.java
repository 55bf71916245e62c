package dev.shunter.webconsole.internal.http;

import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a change that a page of another origin asks for. A browser sends the operator's login
 * with such a request, so the login does not stop it.
 */
public final class CrossSite {
  /** What the sender is told. */
  public static final String MESSAGE = "a page of another site may not change anything here";

  private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS");

  private CrossSite() {}

  /** Tells whether to refuse a request. Callers that are no browser send neither header. */
  public static boolean forbidden(String method, Function<String, @Nullable String> headers) {
    if (SAFE_METHODS.contains(method)) {
      return false;
    }
    String site = headers.apply("Sec-Fetch-Site");
    if (site != null) {
      // Another port of the same host counts as "same-site", and is refused too.
      return !site.equals("same-origin") && !site.equals("none");
    }
    String origin = headers.apply("Origin");
    String host = headers.apply("Host");
    return origin != null
        && !origin.equalsIgnoreCase("http://" + host)
        && !origin.equalsIgnoreCase("https://" + host);
  }
}
