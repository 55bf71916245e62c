package dev.shunter.test.console;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.shunter.harness.Await;
import dev.shunter.harness.Migrate;
import dev.shunter.harness.Project;
import dev.shunter.test.console.Json.Copy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The page, as an operator uses it in a real browser. */
class PageTest {
  /** Reads each bar's round and disk off the axes, by where on the screen it is drawn. */
  private static final String BARS =
      """
      const middle = (element, side, size) => {
        const box = element.getBoundingClientRect();
        return box[side] + box[size] / 2;
      };
      const label = (bar, labels, side, size) => [...document.querySelectorAll(labels)]
        .find((text) => Math.abs(middle(text, side, size) - middle(bar, side, size)) < 5).textContent;
      return [...document.querySelectorAll('.marks > g')].map((bar) => [
        label(bar.firstChild, '.axis text', 'x', 'width'),
        label(bar.firstChild, '.disk text', 'y', 'height'),
        bar.getAttribute('class'),
        bar.textContent,
      ].join(' ')).sort();
      """;

  @TempDir static Path directory;
  private static Browser browser;
  private static Console console;

  @BeforeAll
  static void start() throws IOException {
    browser = Browser.start(directory);
    console = new Console(directory, "correct-horse");
  }

  @AfterAll
  static void stop() {
    if (console != null) {
      console.close();
    }
    if (browser != null) {
      browser.close();
    }
  }

  @BeforeEach
  void open() {
    browser.open(console);
  }

  @AfterEach
  void nothingFailedAndNothingCameFromAnotherHost() {
    assertEquals(List.of(), browser.scriptErrors());
    List<String> hosts =
        browser.script(
            "return [...new Set(performance.getEntriesByType('resource')"
                + ".map(entry => new URL(entry.name).host))]");
    assertEquals(List.of(console.page.getAuthority()), hosts);
  }

  private static void upload(String field, String content) throws IOException {
    Path file = Files.writeString(directory.resolve(field + ".txt"), content);
    browser.find("#" + field + "-file").sendKeys(file.toString());
  }

  private static JsonObject json(Path file) throws IOException {
    return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
  }

  @Test
  void uploadsPlansChartsAndDownloads() throws IOException {
    Path current = Project.example("current.json");
    Path target = Project.example("target.json");
    browser.find("#current-file").sendKeys(current.toString());
    browser.find("#target-file").sendKeys(target.toString());
    browser.click("#plan");

    Path saved = browser.download("[data-format=json]", "plan.json");
    Migrate.in(directory).run("verify", current, target, saved).expect(0);
    List<Copy> copies = Json.copies(json(saved));
    int rounds = copies.get(copies.size() - 1).round();
    assertTrue(browser.text("#length").contains(rounds + " rounds"), browser.text("#length"));
    List<String> expected =
        copies.stream()
            .flatMap(
                c ->
                    Stream.of(
                        "%d %s send %s → %s".formatted(c.round(), c.from(), c.item(), c.to()),
                        "%d %s receive %s ← %s".formatted(c.round(), c.to(), c.item(), c.from())))
            .sorted()
            .toList();
    assertEquals(expected, browser.script(BARS));

    String item = copies.get(0).item();
    browser.hover(".marks [data-item='" + item + "']");
    assertEquals(
        copies.stream().filter(copy -> copy.item().equals(item)).count(),
        browser.count("#pointed .arrow"));
    assertTrue(Files.readString(browser.download("[data-format=csv]", "plan.csv")).contains(item));

    browser.reload();
    browser.await(".marks > g");
    assertEquals(expected, browser.script(BARS));
  }

  @Test
  void aSharedLinkIsNamedAsTheBottleneckAndTheChartShowsBandwidth() throws IOException {
    StringBuilder current = new StringBuilder("disk,item,size,rack\n");
    StringBuilder target = new StringBuilder("disk,item\n");
    for (int item = 0; item < 2_100; item++) {
      current.append("old%d,i%d,1GB,a\n".formatted(item % 3, item));
      target.append("new%d,i%d\n".formatted(item % 2, item));
    }
    upload("current", current + "new0,,,b\nnew1,,,b\n");
    upload("target", target.toString());
    browser.script("document.querySelectorAll('details').forEach(part => part.open = true)");
    browser.type("#bandwidth", "100MB");
    browser.type("#link", "rack=50MB");

    browser.click("#plan");
    browser.await("#bottleneck");
    browser.settle();

    assertTrue(browser.text("#length").contains("11 h 40 min"), browser.text("#length"));
    assertEquals("the link out of rack a", browser.text("#bottleneck .figure"));
    assertTrue(browser.text("#legend").startsWith("Bandwidth in use"), browser.text("#legend"));
  }

  @Test
  void aDeployedAlgorithmAppearsAndIsNeverSilentlyReplaced() throws IOException {
    String option = "#algorithm [value=first-fit]";
    assertEquals(0, browser.count(option));
    Path jar = console.deploy("first-fit.jar", Files.readAllBytes(Project.firstFit()));
    browser.await(option);
    browser.click(option);
    browser.click("[data-example=retire]");
    assertTrue(browser.text("#summary-title").contains("first-fit"));

    Files.delete(jar);
    Await.until("its withdrawal", () -> browser.texts(option).get(0).contains("withdrawn"));
    browser.click("#plan");
    assertTrue(browser.text("#algorithm-error").contains("first-fit"));
  }

  @Test
  void showsProgressAndCancels() throws IOException {
    Path jar = console.deploy("stall.jar", StallingAddOn.jar());
    browser.await("#algorithm [value=stall]");
    browser.click("#algorithm [value=stall]");
    browser.find("[data-example=retire]").click();
    Await.until("progress", () -> browser.text("#stage").matches(".*stalling, 50%"));
    browser.click("#cancel");

    assertEquals("Cancelled.", browser.text("#stage"));
    assertFalse(browser.find("#result").isDisplayed());
    assertFalse(
        Json.texts(Json.objects(console.read("jobs.json"), "jobs"), "state").contains("running"));
    Files.delete(jar);
    Await.until("its withdrawal", () -> !console.algorithms().contains("stall"));
  }

  @Test
  void worksWithTheKeyboardAlone() {
    browser.find("#current").sendKeys(Samples.CURRENT);
    tabTo("target");
    browser.press(Samples.TARGET);
    tabTo("plan");
    browser.press(Keys.ENTER);
    assertEquals("summary-title", browser.focused());

    tabTo("chart");
    browser.press(Keys.ARROW_RIGHT);
    assertTrue(browser.text("#tip").matches("a: d1 → d., round 1"), browser.text("#tip"));
    browser.press(Keys.ENTER);
    assertTrue(browser.text("#journey").startsWith("a starts on d1 and ends on d2, d3"));
    assertEquals(2, browser.count("#followed .arrow"));
    browser.press(Keys.ESCAPE);
    assertEquals(0, browser.count("#followed .arrow"));

    browser.press(Keys.TAB, Keys.ENTER);
    browser.await("#steps tbody tr");
    assertEquals(6, browser.count("#steps tbody tr"));
  }

  private static void tabTo(String id) {
    for (int presses = 0; presses < 30 && !id.equals(browser.focused()); presses++) {
      browser.press(Keys.TAB);
    }
    assertEquals(id, browser.focused());
  }

  @Test
  void showsEachErrorBesideItsInput() throws IOException {
    browser.click("#plan");
    assertEquals("current", browser.focused());

    upload("current", Samples.CURRENT);
    upload("target", "disk,item\nd2,ghost\n");
    browser.type("#streams", "none", Keys.ENTER);
    assertTrue(browser.text("#streams-error").contains("whole number"));
    assertEquals("streams", browser.focused());

    browser.type("#streams", "2", Keys.ENTER);
    assertTrue(browser.text("#target-error").startsWith("target.txt: item ghost"));
    assertEquals(1, browser.count(".error:not(:empty)"));
  }

  @Test
  void idsStayText() throws IOException {
    String item = "<img src=x onerror=document.title=1>";
    String disk = "<img src=y>${a}";
    upload("current", "disk,item\n%s,%s\n%s,<img src=kept>\n".formatted(disk, item, disk));
    upload("target", "disk,item\nb,%s\n".formatted(item));
    browser.click("#plan");
    browser.click("#steps-panel summary");
    browser.await("#steps button");
    browser.click("#steps button");
    browser.hover(".marks .send");

    assertEquals(item + ": " + disk + " → b, round 1", browser.text("#tip"));
    assertTrue(browser.text("#journey").startsWith(item + " starts on " + disk));
    assertTrue(browser.text("#remarks").contains("<img src=kept>"));
    assertTrue(browser.texts("#space-rows tbody th").contains(disk));
    browser.type("#follow", "<img src=z>", Keys.ENTER);
    assertTrue(browser.text("#follow-error").contains("<img src=z>"));
    assertEquals(0, browser.count("#shunter img"));
    assertNotEquals("1", browser.script("return document.title"));
  }

  @Test
  void aThousandDisksAreSummedUpAndCanBeZoomedInto() {
    browser.click("[data-example=reshuffle]");
    assertTrue(browser.text("#work").contains("100,000 copies"));
    assertTrue(browser.text("#extent").startsWith("1,000 disks, 20 to a row"));
    assertTrue(browser.count("#result *") < 6_000);

    browser.type("#follow", "obj-99999", Keys.ENTER);
    assertEquals(2, browser.count("#followed rect"));
    browser.find("#chart").sendKeys(Keys.ESCAPE, Keys.ARROW_DOWN, Keys.ENTER);
    browser.settle();
    assertTrue(browser.text("#extent").startsWith("Disks 1 to 20 of 1,000"));
    assertEquals(browser.text("#bottleneck .figure"), browser.texts(".disk text").get(0));
    assertTrue(browser.count(".marks > g") > 100);

    browser.type("#disk-match", "osd.99");
    assertEquals(List.of("osd.99"), browser.texts(".disk text"));
  }

  @Test
  void showsATimelineSpaceAndAComparison() {
    browser.click("[data-example=expand]");
    assertEquals("0:00:00", browser.texts(".axis text").get(0));
    assertTrue(browser.text("#length").contains("Round by round"));
    browser.type("#space-match", "rack-e");
    assertEquals(12, browser.count("#space-rows .gauge .capacity"));
    assertEquals(
        List.of("0 B"), browser.texts("#space-rows td:nth-child(3)").stream().distinct().toList());

    browser.type("#target", "disk,item\na01,vol-001\nb01,vol-001\ne01,vol-001\n");
    browser.click("#plan");
    assertTrue(browser.text("#extent").startsWith("2 of 60 disks"), browser.text("#extent"));
    browser.click("#untouched");
    assertEquals(60, browser.count(".disk"));

    browser.click("[data-example=retire]");
    browser.click("#compare");
    assertEquals(
        console.algorithms(), browser.texts("#trials tbody th").stream().sorted().toList());
    String worst = browser.text("#trials tr:last-child button");
    browser.click("#trials tr:last-child button");
    assertTrue(browser.text("#summary-title").contains("by " + worst + ","));
  }

  @Test
  void proposesATargetAndDownloadsKafkaRounds() throws IOException {
    upload("current", Samples.KAFKA);
    browser.click("#mode-propose");
    browser.type("#drain", "9");
    browser.type("#add", "3");
    browser.click("#plan");
    assertTrue(browser.text("#drain-error").contains("9"));

    browser.type("#drain", "2");
    browser.click("#plan");
    assertEquals(List.of("t-0 → 3"), browser.texts(".marks .send"));
    assertEquals("1", browser.text("#trade-off tr:nth-child(2) td:nth-child(4)"));
    JsonObject target = json(browser.download("#download-target", "target.json"));
    assertEquals(List.of("1", "2", "3"), Json.texts(Json.objects(target, "disks"), "id"));
    browser.reload();
    browser.await(".marks > g");
    assertEquals(target, json(browser.download("#download-target", "target.json")));
    assertEquals("2", browser.find("#drain").getDomProperty("value"));
    assertTrue(browser.text("#current-held").contains("current.txt"));
    assertTrue(browser.find("#verified").isDisplayed());

    browser.type("#streams", "2");
    assertTrue(browser.find("#outdated").isDisplayed());
    assertFalse(browser.find("#verified").isDisplayed());
    browser.click("#plan");
    assertFalse(browser.find("#outdated").isDisplayed());
    try (ZipFile zip =
        new ZipFile(browser.download("[data-format=kafka]", "plan-kafka.zip").toFile())) {
      assertEquals(2, zip.size());
    }
  }
}
