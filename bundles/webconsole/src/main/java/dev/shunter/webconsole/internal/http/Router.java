package dev.shunter.webconsole.internal.http;

import dev.shunter.model.ShunterException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Picks the handler for a method and a path, after the checks that hold for every route. */
public final class Router {
  /** Serves one route. */
  @FunctionalInterface
  public interface Handler {
    /** Answers, or throws a {@link Refusal} before it has written anything. */
    void serve(Call call) throws IOException;
  }

  /** A request that has matched a route. */
  public record Call(Exchange exchange, MatchResult match, Fields query) {
    /** Returns what stands in the place of a route's star, counted from 1. */
    public String part(int star) {
      return match.group(star);
    }

    /** Answers with a record as JSON. */
    public void reply(Object value) throws IOException {
      Replies.json(exchange, 200, value);
    }
  }

  private record Route(String method, Pattern path, List<String> parameters, Handler handler) {}

  private final List<Route> routes = new ArrayList<>();

  /** Adds a route with the query parameters that it takes. A star matches part of a segment. */
  public void add(String method, String path, List<String> parameters, Handler handler) {
    Pattern pattern = Pattern.compile(path.replace(".", "\\.").replace("*", "([^/]+)"));
    routes.add(new Route(method, pattern, parameters, handler));
  }

  /** Answers a request. */
  public void serve(Exchange exchange) throws IOException {
    try {
      if (CrossSite.forbidden(exchange.method(), exchange::header)) {
        throw Refusal.of(403, CrossSite.MESSAGE);
      }
      dispatch(exchange);
    } catch (Refusal refusal) {
      Replies.refuse(exchange, refusal);
    } catch (ShunterException e) {
      // Not the caller's fault: a service is wrongly configured, or has just been withdrawn.
      Replies.refuse(exchange, Refusal.of(503, String.valueOf(e.getMessage())));
    }
  }

  private void dispatch(Exchange exchange) throws IOException {
    List<String> allowed = new ArrayList<>();
    for (Route route : routes) {
      Matcher match = route.path().matcher(exchange.path());
      if (match.matches()) {
        if (route.method().equals(exchange.method())) {
          Fields query = Fields.ofQuery(exchange.query()).only(route.parameters());
          route.handler().serve(new Call(exchange, match, query));
          return;
        }
        allowed.add(route.method());
      }
    }
    if (allowed.isEmpty()) {
      throw Refusal.of(404, "there is no such route");
    }
    exchange.setHeader("Allow", String.join(", ", allowed));
    throw Refusal.of(405, "this route takes " + String.join(" or ", allowed));
  }
}
