package dev.shunter.webconsole.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouterTest {
  private final Router router = new Router();
  private final Map<String, String> sent = new HashMap<>();
  private final Map<String, String> answered = new HashMap<>();
  private final ByteArrayOutputStream body = new ByteArrayOutputStream();
  private final AtomicInteger status = new AtomicInteger();

  RouterTest() {
    router.add("GET", "/jobs/*.json", List.of("page"), call -> call.reply(call.part(1)));
    router.add("POST", "/plans.json", List.of(), call -> call.reply("planned"));
    router.add(
        "GET",
        "/file",
        List.of(),
        call -> new Attachment(call.exchange(), "a\"\r\nb.csv", "text/csv").finish());
  }

  private int serve(String method, String address) throws IOException {
    String[] parts = address.split("\\?", 2);
    InvocationHandler exchange =
        (self, call, arguments) ->
            switch (call.getName()) {
              case "method" -> method;
              case "path" -> parts[0];
              case "query" -> parts.length > 1 ? parts[1] : null;
              case "header" -> sent.get((String) arguments[0]);
              case "setHeader" -> answered.put((String) arguments[0], (String) arguments[1]);
              case "setStatus" -> status.getAndSet((Integer) arguments[0]);
              case "output" -> body;
              default -> throw new UnsupportedOperationException(call.getName());
            };
    router.serve(
        (Exchange)
            Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Exchange.class}, exchange));
    return status.get();
  }

  @ParameterizedTest
  @CsvSource({
    "GET, /jobs/7.json?page=2, 200",
    "GET, /jobs/7xjson, 404",
    "GET, /jobs/7/8.json, 404",
    "GET, /jobs/7.json?pgae=2, 400",
    "GET, /plans.json, 405"
  })
  void aRouteMatchesOnlyItsMethodPathAndParameters(String method, String address, int expected)
      throws IOException {
    assertEquals(expected, serve(method, address));
  }

  @ParameterizedTest
  @CsvSource({
    ",, 200",
    "same-origin,, 200",
    "same-site, http://localhost:1, 403",
    ", http://localhost:1, 200",
    ", http://localhost:2, 403"
  })
  void onlyTheConsolesOwnPageMayChangeAnything(String site, String origin, int expected)
      throws IOException {
    sent.put("Host", "localhost:1");
    sent.put("Sec-Fetch-Site", site);
    sent.put("Origin", origin);
    assertEquals(expected, serve("POST", "/plans.json"));
    assertEquals(expected == 200, body.toString(UTF_8).contains("planned"));
  }

  @Test
  void aFileNameCannotBreakOutOfItsHeader() throws IOException {
    assertEquals(200, serve("GET", "/file"));
    assertEquals("attachment; filename=\"a___b.csv\"", answered.get("Content-Disposition"));
  }
}
