package dev.shunter.test.felix;

import static dev.shunter.test.felix.Texts.assertHas;

import dev.shunter.harness.Felix;
import dev.shunter.harness.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bandwidth, links and barriers through the commands of a real Felix. */
class TimeTest {
  private static final String FILES = " now.json then.json ";

  @TempDir static Path folder;
  private static Felix felix;

  /** Broker 1 in rack a sends two large and two small partitions to rack b. */
  @BeforeAll
  static void boot() throws Exception {
    Files.writeString(
        folder.resolve("now.json"),
        """
        {"disks": [{"id": "1", "rack": "a", "items": ["t-0", "t-1", "t-2", "t-3"]},
                   {"id": "2", "rack": "b", "items": []}, {"id": "3", "rack": "b", "items": []}],
         "items": [{"id": "t-0", "size": "9GB"}, {"id": "t-1", "size": "1GB"},
                   {"id": "t-2", "size": "1GB"}, {"id": "t-3", "size": "9GB"}]}
        """);
    Files.writeString(
        folder.resolve("then.json"),
        """
        {"disks": [{"id": "1", "items": []}, {"id": "2", "items": ["t-0", "t-1"]},
                   {"id": "3", "items": ["t-2", "t-3"]}]}
        """);
    felix = Felix.boot(folder);
  }

  @AfterAll
  static void stop() {
    felix.close();
  }

  private static Result run(String command, String flags, int status) {
    return felix.execute("migrate:" + command + FILES + flags + " --streams 2").expect(status);
  }

  @Test
  void theSummaryNamesTheLinkThatHoldsAMigrationUp() {
    assertHas(
        run("plan", "--bandwidth 200MB --link rack=100MB", 0).out(),
        "Expected duration 3 min 20 s, optimal",
        "the link out of rack a, busy for 3 min 20 s",
        "bandwidth 200 MB/s, 100 MB/s for each rack");
    assertHas(run("plan", "--throttle 200MB", 0).out(), "Expected duration 1 min 40 s");
    assertHas(run("plan", "--throttle 200MB --bandwidth 1GB", 0).out(), "Expected duration 20 s");
  }

  @Test
  void copiesThatNothingSlowsAreWarnedOf() {
    assertHas(
        run("plan", "--link zone=1MB", 0).err(),
        "which 3 of the 3 disks lack",
        "4 of the 4 copies cross no link");
  }

  @Test
  void aStoredTimelineIsVerifiedAtItsOwnSpeedsUnlessFlagsGiveOthers() {
    run("plan", "--bandwidth 200MB --link rack=100MB --format json --out shared.json", 0);

    assertHas(run("verify", "shared.json", 0).out(), "is valid", "3 min 20 s");
    assertHas(
        run("verify", "shared.json --link rack=50MB", 1).err(),
        "rule 2",
        "at its share of the bandwidth");
  }

  @Test
  void roundFilesPutLargePartitionsTogetherAndSayHowLongEachTakes() throws IOException {
    String told = run("plan", "--rate 100MB --format kafka --out rounds", 0).err();

    assertHas(
        told,
        "round-0001.json: 2 copies, 18 GB in all, the largest 9 GB, about 1 min 30 s",
        "The files take about 1 min 40 s, optimal");
    assertHas(
        Files.readString(folder.resolve("rounds/round-0001.json")),
        "\"partition\":0",
        "\"partition\":3");
    assertHas(run("plan", "--barriers", 0).out(), "that of copying 10 GB on one stream, optimal");
    assertHas(run("compare", "--barriers", 0).out(), "Duration", " 10 GB   1.00");
    assertHas(run("plan", "--barriers --format json", 0).out(), "\"largest\": 10000000000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--link 5MB | --link must be LABEL=BYTES_PER_SECOND",
        "--link rack=fast | --link must be a number",
        "--link rack=1MB --link rack=2MB | --link is given twice for 'rack'",
        "--bandwidth 0 | --bandwidth must be between",
        "--throttle 0.5 | --throttle must be at least 1 byte per second"
      })
  void aWrongSpeedIsRefused(String flags, String message) {
    assertHas(run("plan", flags, 2).err(), message);
  }
}
