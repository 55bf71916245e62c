package dev.shunter.test.felix;

import static dev.shunter.test.felix.Texts.assertHas;
import static dev.shunter.test.felix.Texts.assertLacks;
import static dev.shunter.test.felix.Texts.assertNoStackTrace;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.Offering;
import dev.shunter.api.Planner;
import dev.shunter.harness.Felix;
import dev.shunter.harness.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.Bundle;

/** The commands in a Gogo session of a real Felix. */
class CommandsTest {
  private static final String PLAN = "migrate:plan " + Layouts.FILES;
  private static final String VERIFY = "migrate:verify " + Layouts.FILES;

  @TempDir static Path folder;
  private static Felix felix;

  @BeforeAll
  static void boot() throws Exception {
    Layouts.writeTo(folder);
    write("empty.json", "");
    write("cut.json", "{\"disks\": [{\"id\": \"a\", \"items\": [\"x\"");
    write(
        "twice.json",
        "{\"disks\": [{\"id\": \"a\", \"items\": []}, {\"id\": \"a\", \"items\": []}]}");
    write("negative.json", "{\"disks\": [{\"id\": \"a\", \"items\": [\"x\"], \"capacity\": -1}]}");
    write("misspelt.json", "{\"disks\": [{\"id\": \"a\", \"items\": [\"x\"], \"capcity\": 1}]}");
    write("deep.json", "{\"disks\": " + "[".repeat(100_000));
    write("lost.csv", "disk,item\na,x\na,y\nb,lost\n");
    felix = Felix.boot(folder);
  }

  @AfterAll
  static void stop() {
    felix.close();
  }

  @Test
  void startsEveryBundleAndOffersEveryCommand() {
    for (Bundle bundle : felix.context().getBundles()) {
      assertEquals(Bundle.ACTIVE, bundle.getState(), bundle.getSymbolicName());
    }
    for (String name :
        "plan verify algorithms compare convert place generate experiment retarget scan apply"
            .split(" ", -1)) {
      String help = felix.execute("migrate:" + name + " --help").expect(0).out();
      assertHas(help, "Usage: migrate:" + name, "Examples:\n  migrate:" + name);
    }
  }

  @Test
  void plansRelativeToTheShellsDirectoryAndVerifiesWhatItWrote() throws IOException {
    assertEquals("", felix.execute(PLAN + " --format json --out plan.json").expect(0).out());
    assertEquals(
        Files.readString(folder.resolve("plan.json")),
        felix.execute(PLAN + " --format json").expect(0).out());
    assertEquals(
        "plan.json is valid: 2 rounds, 4 copies, 1 delete\n",
        felix.execute(VERIFY + " plan.json").expect(0).out());
  }

  @Test
  void verifiesAPipedPlanAgainstOneFileWithBothLayouts() throws IOException {
    write(
        "both.json",
        "{\"current\": %s, \"target\": %s}"
            .formatted(
                Files.readString(folder.resolve("now.json")),
                Files.readString(folder.resolve("then.json"))));
    String line = "migrate:plan both.json --format json | migrate:verify both.json -";
    assertHas(felix.execute(line).expect(0).out(), "standard input is valid");
  }

  @Test
  void anOptionalFileCanBeStandardInputToo() {
    String line = PLAN + " --format json | " + VERIFY + " -";
    assertHas(felix.execute(line).expect(0).out(), "standard input is valid");
    line = "migrate:convert then.json | migrate:plan now.json -";
    assertEquals(felix.execute(PLAN).expect(0).out(), felix.execute(line).expect(0).out());
  }

  @Test
  void verifyNamesTheBrokenRule() {
    felix.execute(PLAN + " --format json --out two.json").expect(0);
    Result result = felix.execute(VERIFY + " two.json --max-parallel 1").expect(1);
    assertHas(result.err(), "two.json", "rule 2", "round 1");
    assertEquals("", result.out());
  }

  @Test
  void verifyTakesThePlansOwnRateUnlessGivenOne() {
    felix.execute(PLAN + " --rate 0.5 --format json --out timed.json").expect(0);
    assertHas(felix.execute(VERIFY + " timed.json").expect(0).out(), ", 4 s");
    felix.execute(VERIFY + " timed.json --rate 0.25").expect(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "seconds": 1                                              | says that it takes 1.000 s
          "lowerBound": {"rounds": 2, "reason": "r"}                | lower bound of 2 rounds is false
          "lowerBound": {"rounds": 1, "reason": "r", "seconds": 9}  | lower bound of 9.0 s is false
          """)
  void verifyRejectsAFalseClaim(String claim, String message) throws IOException {
    write("one.csv", "disk,item\na,x\nb,\n");
    write("other.csv", "disk,item\na,x\nb,x\n");
    write(
        "claim.json",
        """
        {"format": "shunter-plan/1", "placement": ["a", "b"], "rate": 0.5, %s, "cleanup": [],
         "rounds": [{"deletes": [], "copies": [{"item": "x", "from": "a", "to": "b", "start": 0}]}]}
        """
            .formatted(claim));
    assertHas(
        felix.execute("migrate:verify one.csv other.csv claim.json").expect(1).err(), message);
  }

  @Test
  void onlyABoundOfAWiderScopeBindsAPlanWithARelay() throws IOException {
    write("first.csv", "disk,item\na,x\nb,\nc,\n");
    write("last.csv", "disk,item\na,x\nb,x\nc,\n");
    String relay =
        """
        {"lowerBound": {"rounds": 3, "scope": "%s"}, "cleanup": [{"item": "x", "disk": "c"}],
         "rounds": [{"copies": [{"item": "x", "from": "a", "to": "c"}]},
                    {"copies": [{"item": "x", "from": "c", "to": "b"}]}]}
        """;
    write("narrow.json", relay.formatted("no-temporary-copies"));
    write("wide.json", relay.formatted("all-plans"));
    felix.execute("migrate:verify first.csv last.csv narrow.json").expect(0);
    assertHas(
        felix.execute("migrate:verify first.csv last.csv wide.json").expect(1).err(), "is false");
  }

  @Test
  void everyCommandThatShowsADurationWarnsOfMissingSizes() {
    for (String line :
        List.of(
            PLAN + " --rate 1 --format json --out unsized.json",
            VERIFY + " unsized.json",
            "migrate:compare --rate 1 " + Layouts.FILES)) {
      assertHas(felix.execute(line).expect(0).err(), "warning: no size is given");
    }
  }

  @Test
  void keepsWordsThatLookLikeNumbers() {
    String line = "migrate:plan now.json lost.csv --archive 007 --format csv";
    assertHas(felix.execute(line).expect(0).out(), "007");
  }

  @Test
  void aRateDoesNotTurnItemsIntoBytes() {
    String table = felix.execute("migrate:compare --rate 1 " + Layouts.FILES).expect(0).out();
    assertHas(table, "Duration");
    assertLacks(table, " B ");
  }

  @Test
  void comparesEveryAlgorithmBestFirst() {
    List<String> rows =
        felix.execute("migrate:compare " + Layouts.FILES).expect(0).out().lines().toList();
    List<String> names =
        felix.service(Planner.class).algorithms().stream().map(Offering::name).toList();
    List<String[]> cells =
        rows.subList(1, 1 + names.size()).stream().map(row -> row.split(" +")).toList();
    assertEquals(names, cells.stream().map(row -> row[0]).sorted().toList());
    assertEquals(
        List.of("2", "1.00", "2"), Arrays.asList(cells.get(0)).subList(1, 4).stream().toList());
    List<Integer> rounds = cells.stream().map(row -> Integer.valueOf(row[1])).toList();
    assertEquals(rounds.stream().sorted().toList(), rounds);
  }

  @Test
  void compareGivesDurationsAndSaysWhoCannotHonourALimit() {
    String table =
        felix.execute("migrate:compare " + Layouts.FILES + " --duplex --rate 1").expect(0).out();
    assertHas(table, "Duration", "Lower bound on time");
    assertTrue(Pattern.compile("(?m)^kkw +cannot honour duplex$").matcher(table).find(), table);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          plan                                              | CURRENT
          plan now.json then.json extra                     | unexpected argument extra
          plan now.json then.json --algoritm kkw            | did you mean --algorithm?
          plan --stream=2                                   | did you mean --streams?
          plan now.json then.json --algorithm kwk           | did you mean kkw?
          plan now.json then.json --correspondence minmax   | did you mean min-max?
          plan now.json then.json --format jsno             | did you mean json?
          plan now.json then.json --format kafka            | --out DIR
          plan now.json then.json --streams 0               | --streams must
          plan now.json then.json --streams two             | --streams must be a whole number, not 'two'
          plan now.json then.json --max-parallel -1         | --max-parallel must
          plan now.json then.json --seed 99999999999999999999 | out of range
          plan now.json then.json --rate fast               | --rate must
          plan now.json then.json --rate 0                  | --rate must
          plan now.json then.json --time-limit NaN          | --time-limit must
          plan now.json then.json --out no/folder/plan.txt  | plan.txt
          plan - -                                          | standard input can be read once
          verify now.json - -                               | standard input can be read once
          plan now.json - --sizes -                         | standard input can be read once
          plan absent.json then.json                        | absent.json:
          plan empty.json then.json                         | empty.json:
          plan cut.json then.json                           | cut.json: line 1
          plan twice.json then.json                         | listed twice
          plan negative.json then.json                      | capacity
          plan misspelt.json then.json                      | did you mean
          plan deep.json then.json                          | deep.json:
          plan now.json lost.csv                            | lost.csv: item lost
          verify now.json                                   | PLAN
          verify now.json then.json cut.json                | cut.json:
          compare now.json then.json --algorithm kkw        | unknown flag --algorithm
          """)
  void refusesBadUsageAndInputWithTheCause(String line, String message) {
    Result result = felix.execute("migrate:" + line).expect(2);
    assertHas(result.err(), "error: ", message);
    assertNoStackTrace(result.err());
    assertEquals("", result.out());
  }

  private static void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }
}
