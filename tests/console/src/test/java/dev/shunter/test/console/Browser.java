package dev.shunter.test.console;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.shunter.harness.Await;
import dev.shunter.harness.Ports;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** The installed Chromium, headless. Elements are named by CSS selectors. */
final class Browser implements AutoCloseable {
  /** Selenium warns that it has no DevTools binding, which these tests do not use. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  private final ChromeDriver driver;
  private final Path downloads;

  private Browser(ChromeDriver driver, Path downloads) {
    this.driver = driver;
    this.downloads = downloads;
  }

  /** Starts it; where it is not installed, skips the test, or fails it if a browser is required. */
  static Browser start(Path directory) throws IOException {
    Optional<Path> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<Path> chromedriver = onPath("chromedriver");
    if (chromium.isEmpty() || chromedriver.isEmpty()) {
      String missing = "chromium and chromedriver are not both on the PATH";
      if (Boolean.getBoolean("shunter.requireBrowser")) {
        fail("The browser tests are required, but " + missing);
      }
      System.out.println("Skipping the browser tests: " + missing);
      abort(missing);
    }
    SELENIUM.setLevel(Level.SEVERE);
    Path downloads = Files.createDirectories(directory.resolve("downloads"));
    ChromeOptions options = new ChromeOptions().setBinary(chromium.get().toFile());
    options.setScriptTimeout(Await.PATIENCE);
    options.addArguments(
        "--headless",
        "--window-size=1400,1000",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--no-proxy-server",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "prefs",
        Map.of(
            "download.default_directory",
            downloads.toString(),
            "profile.default_content_setting_values.automatic_downloads",
            1));
    ChromeDriverService service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(chromedriver.get().toFile())
            .usingPort(Ports.reserve())
            .withTimeout(Await.PATIENCE)
            .build();
    return new Browser(new ChromeDriver(service, options), downloads);
  }

  private static Optional<Path> onPath(String... names) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  /** Logs in and shows a fresh page. */
  void open(Console console) {
    leave();
    driver.get(console.page.toString().replace("://", "://admin:" + console.password + "@"));
    await("[data-example]");
  }

  void leave() {
    driver.get("about:blank");
  }

  void acceptQuestion() {
    driver.switchTo().alert().accept();
    settle();
  }

  void reload() {
    driver.navigate().refresh();
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** Returns the text of each element. */
  List<String> texts(String selector) {
    return script(
        "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)", selector);
  }

  int count(String selector) {
    return texts(selector).size();
  }

  /** Returns the text that an element shows. */
  String text(String selector) {
    return find(selector).getText();
  }

  String focused() {
    return driver.switchTo().activeElement().getDomProperty("id");
  }

  void await(String selector) {
    Await.until(selector, () -> count(selector) > 0);
  }

  /** Waits until some element of a kind has a text in it. */
  void await(String selector, String part) {
    Await.until(
        "'" + part + "' in " + selector,
        () -> texts(selector).stream().anyMatch(text -> text.contains(part)));
  }

  /** Waits until the page has no request under way. */
  void settle() {
    Await.until("the page to settle", () -> count("[aria-busy=true]") == 0);
  }

  void click(String selector) {
    find(selector).click();
    settle();
  }

  void type(String selector, CharSequence... keys) {
    find(selector).clear();
    find(selector).sendKeys(keys);
    settle();
  }

  /** Presses keys wherever the focus is. */
  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
    settle();
  }

  void hover(String selector) {
    List<Number> centre =
        script(
            "arguments[0].scrollIntoView({block: 'center'});"
                + "const box = arguments[0].getBoundingClientRect();"
                + "return [box.x + box.width / 2, box.y + box.height / 2];",
            find(selector));
    new Actions(driver)
        .moveToLocation(centre.get(0).intValue(), centre.get(1).intValue())
        .perform();
  }

  /** Clicks a download button and returns the file that the browser saves. */
  Path download(String selector, String name) throws IOException {
    Path file = downloads.resolve(name);
    Files.deleteIfExists(file);
    click(selector);
    Await.until(name, () -> file.toFile().length() > 0);
    return file;
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  <T> T script(String code, Object... arguments) {
    return (T) driver.executeScript(code, arguments);
  }

  /** Returns the scripts' errors since the last call. A route's refusal is not one. */
  List<String> scriptErrors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel().equals(Level.SEVERE))
        .map(LogEntry::getMessage)
        .filter(message -> !message.matches("\\S+/api/v1/.*status of 4\\d\\d.*"))
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
