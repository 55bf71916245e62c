package dev.shunter.test.eclipse;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.shunter.harness.Await;
import dev.shunter.harness.Project;
import dev.shunter.harness.Result;
import dev.shunter.harness.Running;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A running IDE, worked through the robot inside it. */
final class Workbench implements AutoCloseable {
  private final Running process;

  /** Starts it, and opens the view. */
  Workbench(Installation installation, Path workspace) {
    process = installation.start(workspace);
    order("open");
  }

  /** Has the robot carry a command out, and returns its answer. */
  String order(Object... words) {
    process.send(
        Stream.of(words)
            .map(word -> URLEncoder.encode(word.toString(), UTF_8))
            .collect(Collectors.joining(" ")));
    MatchResult reply = process.awaitOut("robot (done|failed) (\\S*)\\n");
    String answer = URLDecoder.decode(reply.group(2), UTF_8);
    assertEquals(
        "done", reply.group(1), () -> List.of(words) + ": " + answer + "\n" + order("read"));
    return answer;
  }

  /** Waits until the window's text is as wanted, and returns it. */
  String await(String what, Predicate<String> wanted) {
    AtomicReference<String> text = new AtomicReference<>();
    try {
      Await.until(
          what,
          () -> {
            // Asking without a pause would starve the workbench.
            LockSupport.parkNanos(50_000_000);
            text.set(order("read"));
            return wanted.test(text.get());
          });
    } catch (AssertionError failure) {
      throw new AssertionError(failure.getMessage() + " in\n" + text, failure);
    }
    return text.get();
  }

  String await(String part) {
    return await(part, text -> text.contains(part));
  }

  void enter(String label, Object value) {
    order("enter", label, value);
  }

  /** Presses a button as soon as it is enabled. */
  void press(String button) {
    await("[" + button + "]");
    order("press", button);
  }

  /** Presses a button, and returns the window's text once the job has ended. */
  String run(String button) {
    press(button);
    return await("[Plan]");
  }

  /** Leaves a screenshot in the build's folder. */
  Path photograph(String name) {
    Path file = Project.built("tests/eclipse/target").resolve("screenshots/" + name + ".png");
    order("photograph", file);
    return file;
  }

  /** Quits as a user would, and fails if Eclipse has logged anything. */
  @Override
  public void close() {
    try (process) {
      order("quit");
      Result result = process.await().expect(0);
      String log = (result.out() + result.err()).replaceAll("robot (done|failed).*\n", "");
      assertFalse(log.contains("!ENTRY") || log.contains("Exception"), log);
    }
  }
}
