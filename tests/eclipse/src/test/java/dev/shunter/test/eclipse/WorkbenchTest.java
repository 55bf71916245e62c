package dev.shunter.test.eclipse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.harness.Await;
import dev.shunter.harness.Migrate;
import dev.shunter.harness.Project;
import dev.shunter.harness.Result;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The view in the Eclipse IDE, installed by p2. Screenshots are left in target/screenshots. */
class WorkbenchTest {
  private static final int SENDS = 0xfff6b26b;
  private static final int RECEIVES = 0xff8dbaeb;

  @TempDir static Path folder;
  private static Path workspace;
  private static Installation installation;
  private static Workbench ide;

  @BeforeAll
  static void start() throws Exception {
    workspace = Files.createDirectories(folder.resolve("workspace"));
    for (String name :
        List.of("current.json", "target.csv", "sized-current.json", "sized-target.json")) {
      Files.copy(Project.example(name), workspace.resolve(name));
    }
    installation = new Installation(folder);
    installation.addRobot();
    ide = new Workbench(installation, workspace);
  }

  @AfterAll
  static void quit() {
    if (ide != null) {
      ide.close();
    }
  }

  @BeforeEach
  void openAFreshView() {
    ide.order("close");
    ide.order("forget");
    ide.order("open");
    layouts("current.json", "target.csv");
  }

  private static void layouts(String current, String target) {
    ide.enter("Current", current);
    ide.enter("Target", target);
  }

  private static void assertShows(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> part + " is not in\n" + text);
    }
  }

  private static boolean hasBars(Path screenshot) {
    try {
      BufferedImage image = ImageIO.read(screenshot.toFile());
      int[] pixels =
          image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
      return IntStream.of(SENDS, RECEIVES)
          .allMatch(color -> IntStream.of(pixels).filter(pixel -> pixel == color).count() > 10_000);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Test
  void theFeatureAlsoInstallsWithoutAWorkbench() throws IOException {
    List<String> bundles = installation.headless();
    assertTrue(bundles.contains("dev.shunter.planner"), bundles::toString);
    assertFalse(bundles.contains("org.eclipse.ui"), bundles::toString);
  }

  @Test
  void twoLayoutsGiveASummaryATimelineAndSteps() {
    layouts("sized-current.json", "sized-target.json");
    ide.enter("Rate", "100MB");
    assertShows(
        ide.run("Plan"),
        "Duration: 5 h 33 min, optimal",
        "Work: 6 copies of 2.61 TB in all, 5 deletes");
    ide.await("4 disks, 11 steps, 0:00:00 to 5:33:20");
    Await.until("the bars to be drawn", () -> hasBars(ide.photograph("timeline")));
    assertEquals("backups: nas3 → nas4, 0:00:00 to 2:21:40", ide.order("point", 0.2, 2.5));
    ide.order("press", "Steps");
    ide.await("|0:00:00|2:21:40|copy|backups|850 GB|nas3|nas4|");
  }

  @Test
  void theStepsFollowTheChosenDisksAndSpan() {
    assertShows(ide.run("Plan"), "Length: 3 rounds, optimal");
    ide.await("rounds 1 to 3");
    ide.order("drag", 0.45, 0.6);
    ide.await("round 2\n");
    ide.enter("Disks", "d4");
    ide.await("1 disk, ");
    ide.order("press", "Steps");
    List<String> rows =
        ide.await("|copy|").lines().filter(line -> line.contains("|copy|")).toList();
    assertEquals(1, rows.size(), rows::toString);
    assertShows(rows.get(0), "|2|copy|", "|d4|");
    ide.press("Show all");
    ide.await("rounds 1 to 3");
  }

  @Test
  void anExportIsWhatTheCommandWritesForTheSameOptions() throws IOException {
    ide.enter("Algorithm", "kkw");
    ide.enter("Max parallel", 1);
    ide.press("More options");
    ide.enter("Seed", 7);
    ide.run("Plan");
    Path file = Files.writeString(workspace.resolve("R&D.csv"), "old");
    ide.press("Export…");
    ide.await("{plan.txt}");
    ide.enter("Format", "csv");
    ide.enter("Path", "R&D.csv");
    ide.press("OK");
    ide.await(file + " exists. Replace it?");
    assertEquals("old", Files.readString(file));
    assertShows(ide.run("OK"), "Exported: " + file);
    Result command =
        Migrate.in(workspace)
            .run(
                "plan",
                "current.json",
                "target.csv",
                "--algorithm=kkw",
                "--max-parallel=1",
                "--seed=7",
                "--format=csv");
    assertEquals(command.expect(0).out(), Files.readString(file));
  }

  @Test
  void aKafkaPlanSpeaksOfBrokersAndIsExportedAsAFolder() throws IOException {
    String assignment =
        "{\"version\":1,\"partitions\":[{\"topic\":\"t\",\"partition\":0,\"replicas\":[%s]}]}";
    Files.writeString(workspace.resolve("now.json"), assignment.formatted("1,2"));
    Files.writeString(workspace.resolve("then.json"), assignment.formatted("1,3"));
    layouts("now.json", "then.json");
    assertShows(ide.run("Plan"), "1 partition on 3 brokers", "\nBrokers\n");
    ide.press("Export…");
    ide.enter("Format", "kafka");
    assertShows(ide.run("OK"), "Exported: ");
    assertShows(
        Files.readString(workspace.resolve("plan-kafka/rollback.json")).replaceAll("\\s", ""),
        "[1,2]");
  }

  @Test
  void errorsNameFieldsAndTakeTheOldPlanAway() {
    assertShows(ide.run("Plan"), "[Export…]");
    ide.enter("Max parallel", "a & b");
    assertShows(
        ide.run("Plan"), "Error: “Max parallel” must be a whole number, not 'a & b'", "(Export…)");
    ide.enter("Max parallel", "");
    layouts("", "");
    assertShows(ide.run("Plan"), "Error: “Current” is empty");
    layouts("absent.json", "target.csv");
    assertShows(ide.run("Plan"), "Error: " + workspace.resolve("absent.json"), "no such file");
  }

  @Test
  void anAlgorithmComesAndGoesWhileTheViewIsOpen() {
    assertFalse(ide.order("read").contains("first-fit"));
    ide.order("install", Project.firstFit().toUri());
    ide.await(" first-fit ");
    ide.enter("Algorithm", "first-fit");
    assertShows(ide.run("Plan"), "Plan: by first-fit");
    ide.order("uninstall", Project.firstFit().toUri());
    assertShows(ide.run("Plan"), "Error: ", "'first-fit'");
    ide.enter("Algorithm", "auto");
    ide.await("the list without first-fit", text -> !text.matches("(?s).*<[^>]*first-fit.*"));
  }

  @Test
  void planningStopsOnCancelAndWhenTheViewCloses() {
    ide.order("offer-endless");
    ide.await(" endless ");
    ide.enter("Algorithm", "endless");
    ide.press("Plan");
    assertShows(ide.await("wait & see"), "(Plan)");
    assertShows(ide.run("Cancel"), "Cancelled: Planning was stopped.");
    Await.until("the algorithm to stop", () -> ide.order("count-endless").equals("0"));
    ide.press("Plan");
    ide.await("wait & see");
    ide.order("close");
    Await.until("the algorithm to stop", () -> ide.order("count-endless").equals("0"));
  }

  @Test
  void aStorageIsAddedDrainedKeptOverARestartAndRemoved() throws IOException {
    Path full = Files.createDirectories(folder.resolve("full"));
    Path empty = Files.createDirectories(folder.resolve("empty"));
    for (String name : List.of("Q&A.txt", "notes.txt")) {
      Files.write(full.resolve(name), new byte[2_000_000]);
    }
    ide.press("A storage");
    assertShows(ide.run("Plan"), "Error: nothing is scanned yet");
    ide.press("Add…");
    ide.press("OK");
    ide.await("“Name” is empty");
    ide.enter("Name", "R&D");
    ide.enter("Dir", "old=" + full + "\nnew=" + empty.resolve("typo"));
    ide.press("OK");
    assertShows(ide.run("Scan"), "Error: ", "typo");
    ide.press("Edit…");
    ide.await("{old=" + full + "\n");
    ide.enter("Dir", "old=" + full + "\nnew=" + empty);
    ide.press("OK");
    ide.enter("Streams", 2);

    ide.close();
    ide = new Workbench(installation, workspace);
    assertShows(ide.run("Scan"), "R&D<R&D>", "|old|2 items, 4 MB|", "Streams\n{2}");
    Files.writeString(workspace.resolve("disks.csv"), "disk,capacity\nold,5MB\nnew,5MB\n");
    ide.press("More options");
    ide.enter("Disks", "disks.csv");
    assertShows(ide.run("Plan"), "Work: 1 copy of 2 MB");
    ide.press("More options");
    ide.enter("Drain", "old");
    assertShows(ide.run("Plan"), "Length: 1 round", "Work: 2 copies of 4 MB");
    ide.await("2 disks, 4 steps");
    ide.order("press", "Steps");
    ide.await("|1|copy|Q&A.txt|2 MB|old|new|");
    ide.photograph("storage");
    assertTrue(Files.exists(full.resolve("Q&A.txt")) && !Files.exists(empty.resolve("Q&A.txt")));

    ide.press("Remove");
    ide.await("Forget the storage 'R&D'?");
    ide.press("OK");
    assertFalse(ide.await("Storage\n<>\n(Scan)").contains("|old|2 items"));
  }

  @Test
  void aLongPlanIsShadedAndListedToItsLastStep() throws IOException {
    for (int shift : List.of(0, 1)) {
      Stream<String> rows =
          IntStream.range(0, 50_000).mapToObj(item -> "d" + (item + shift) % 500 + ",i" + item);
      Files.write(
          workspace.resolve("long" + shift + ".csv"),
          Stream.concat(Stream.of("disk,item"), rows).toList());
    }
    layouts("long0.csv", "long1.csv");
    ide.run("Plan");
    ide.await("500 disks, 100,000 steps");
    assertShows(ide.order("point", 0.5, 2.25), " +4: ", "busy sending");
    ide.order("press", "Steps");
    ide.order("scroll");
    ide.await("|cleanup|delete|");
  }
}
