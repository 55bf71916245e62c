package dev.shunter.test.console;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.harness.Await;
import dev.shunter.harness.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** From directories to a finished migration, in a real browser. */
class StoragePageTest extends BrowserCase {
  private static String value(String selector) {
    return browser.find(selector).getDomProperty("value");
  }

  @Test
  void aDiskIsDrainedAlthoughTheConsoleIsKilledOnTheWay() throws IOException {
    Disks disks = new Disks(directory);
    try (Console console = new Console(directory, PASSWORD, disks.flags())) {
      open(console);
      rehearse("a", "500kB");
      assertTrue(browser.text("#verdict").contains("To do: 12 copies (12 MB), 12 deletes"));
      assertEquals("−12 MB", browser.find("#sides [data-mark]").getDomAttribute("data-mark"));
      browser.reload();
      browser.await("#verdict", "12 copies");
      browser.settle();
      disks.assertWhole(Disks.FILES);

      browser.click("#confirm");
      browser.await(".position", " left: ");
      Await.until("a file to leave", () -> !browser.text(".position").contains(": 0 of"));
      browser.type(".migration [name=throttle]", Disks.CRAWL);
      browser.click("[name=resume]");
      browser.await(".migration td", "Throttle 10 kB/s");
      browser.await(".position", "Copying");
      leave();
      console.end(Running::kill);
    }
    assertNotEquals(Map.of(), disks.on("a"));

    try (Console console = new Console(directory, PASSWORD, disks.flags())) {
      open(console);
      browser.await("[data-state=interrupted]");
      assertTrue(
          browser.text(".position").matches("[1-9]\\d? of 12 copies made."),
          browser.text(".position"));
      assertTrue(browser.text(".migration").contains("Started by admin"));
      browser.type(".migration [name=throttle]", "none");
      browser.click("[name=resume]");

      browser.await("[data-state=finished]");
      browser.await("[data-disk=a]", "0 B");
      disks.assertWhole(0);
      leave();
    }
  }

  @Test
  void aFailureIsShownAndTheMigrationIsAborted() throws IOException {
    Disks disks = new Disks(directory);
    try (Console console = new Console(directory, PASSWORD, disks.flags())) {
      open(console);
      rehearse("a", Disks.CRAWL);
      browser.click("#confirm");
      browser.await(".position", "Copying");
      browser.click("[name=stop]");
      browser.await("[data-state=stopped]");

      Path away = Files.move(disks.path("c"), disks.path("unplugged"));
      browser.click("[name=resume]");
      browser.await("[data-state=failed] .danger", "disk c");
      Files.move(away, disks.path("c"));
      browser.find("[name=abort]").click();
      browser.acceptQuestion();

      browser.await("[data-state=aborted]");
      disks.assertWhole(Disks.FILES);
      leave();
    }
  }

  @Test
  void aConsoleThatIsStoppedStopsItsMigrationFirst() throws IOException {
    Disks disks = new Disks(directory);
    try (Console console = new Console(directory, PASSWORD, disks.flags())) {
      Map<String, Object> request = console.drain("default", "a");
      request.putAll(Map.of("yes", true, "throttle", Disks.CRAWL));
      console.start("migrations.json", request);
      open(console);
      browser.await(".position", "Copying");
      leave();
      assertEquals("", console.end(Running::terminate).expect(143).err());
    }
    try (Console console = new Console(directory, PASSWORD, disks.flags())) {
      open(console);
      browser.await(".migration");
      assertEquals("stopped", browser.text(".migration .badge"));
      leave();
    }
  }

  @Test
  void clicksAndArrowsFillTheRequestForAStorageThatIsOnlyScanned() throws IOException {
    Disks disks = new Disks(directory);
    String odd = "<b>${x}";
    try (Console console =
        new Console(
            directory,
            PASSWORD,
            "--dir=a=" + disks.path("a"),
            "--dir=b=" + disks.path("b"),
            "--dir=" + odd + "=" + disks.path("c"))) {
      open(console);
      assertEquals(List.of("a", "b", odd), browser.texts("#fill .tile b"));
      assertEquals(List.of("met", "not met"), browser.texts("#findings .badge"));
      browser.click("[data-disk=a]");
      browser.click("#tool-add");
      browser.click("[data-disk=b]");
      assertEquals(List.of("a", "b"), List.of(value("#drain"), value("#add")));
      browser.click("[data-disk=b]");
      browser.click("#tool-replace");
      browser.click("[data-disk=a]");
      browser.click("#fill .tile:last-child");
      assertEquals(
          List.of("", "", "a=" + odd), List.of(value("#drain"), value("#add"), value("#replace")));
      browser.click("[aria-label='Move fill up']");

      browser.click("#plan");

      assertEquals(
          List.of("fill", "spread"),
          browser.texts("#trade-off table:nth-child(2) tbody th").stream()
              .map(goal -> goal.split(":", 2)[0])
              .toList());
      assertEquals(List.of("a", "b", odd), browser.texts("#sides > :last-child .tile b"));
      assertTrue(browser.text("#carry").contains("not allowed"));
      assertFalse(browser.find("#dry-run").isDisplayed());
      assertFalse(browser.text("#shunter").contains("--"), browser.text("#shunter"));
      browser.click("[data-disk=b]");
      browser.click("[data-disk=a]");
      assertFalse(browser.find("#carry").isDisplayed());
      leave();
    }
  }
}
