package dev.shunter.test.console;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives a test a browser, and the first steps on the page of a console with a storage. */
abstract class BrowserCase {
  static final String PASSWORD = "correct-horse";

  @TempDir static Path profile;
  static Browser browser;

  @TempDir Path directory;

  @BeforeAll
  static void start() throws IOException {
    browser = Browser.start(profile);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  /** A test that has failed leaves its page open, calling a console that is gone. */
  @BeforeEach
  void forgetEarlierErrors() {
    browser.leave();
    browser.scriptErrors();
  }

  static void open(Console console) {
    browser.open(console);
    browser.await("[data-disk]");
    browser.settle();
  }

  /** Leaves the page while its console still answers, and checks that no script failed. */
  static void leave() {
    browser.leave();
    assertEquals(List.of(), browser.scriptErrors());
  }

  static void rehearse(String disk, String throttle) {
    browser.click("[data-disk='" + disk + "']");
    browser.click("#plan");
    browser.type("#throttle", throttle);
    browser.click("#dry-run");
    assertEquals("", browser.text("#request-error"));
  }
}
