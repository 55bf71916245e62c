package dev.shunter.test.console;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.brokers.Brokers;
import dev.shunter.harness.Await;
import dev.shunter.harness.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a storage to a finished migration, in a real browser. */
class StoragePageTest {
  private static final String PASSWORD = "correct-horse";

  @TempDir static Path profile;
  private static Browser browser;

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

  private static void open(Console console) {
    browser.open(console);
    browser.await("[data-disk]");
    browser.settle();
  }

  /** Leaves the page while its console still answers, and checks that no script failed. */
  private static void leave() {
    browser.leave();
    assertEquals(List.of(), browser.scriptErrors());
  }

  private static void rehearse(String disk, String throttle) {
    browser.click("[data-disk='" + disk + "']");
    browser.click("#plan");
    browser.type("#throttle", throttle);
    browser.click("#dry-run");
    assertEquals("", browser.text("#request-error"));
  }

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

  @Test
  void aBrokerIsDrainedInKafkasWords() throws Exception {
    try (Brokers brokers = new Brokers();
        Admin admin = Admin.create(Map.of("bootstrap.servers", brokers.address(2)));
        Console console =
            new Console(
                directory, PASSWORD, "--kafka", brokers.address(2), "--journals", "journals")) {
      admin
          .createTopics(List.of(new NewTopic("t", Map.of(0, List.of(1, 2), 1, List.of(2, 1)))))
          .all()
          .get();
      Await.until(
          "the topic",
          () ->
              Json.whole(
                      console.done("scans.json", Map.of("storage", "default")),
                      "result.layout.items")
                  == 2);
      open(console);
      assertTrue(browser.texts("#fill summary").get(0).startsWith("rack "));
      rehearse("1", "1MB");
      String page = browser.text("#shunter").replace(browser.text("#examples"), "");
      assertTrue(page.contains("2 partitions on "), page);
      assertFalse(Pattern.compile("(?i)\\b(disk|item)s?\\b|--").matcher(page).find(), page);

      browser.click("#confirm");

      browser.await("[data-state=finished]");
      Await.until(
          "the replicas",
          () ->
              assertDoesNotThrow(() -> admin.describeTopics(List.of("t")).allTopicNames().get())
                  .get("t")
                  .partitions()
                  .stream()
                  .allMatch(
                      partition ->
                          partition.replicas().size() == 2
                              && partition.replicas().stream()
                                  .noneMatch(broker -> broker.id() == 1)));
      leave();
    }
  }
}
