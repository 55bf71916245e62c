package dev.shunter.test.karaf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import dev.shunter.harness.Await;
import dev.shunter.harness.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One line over SSH: who may run it, what comes back, and how it exits. */
class SshTest {
  private static final String PLAN = "migrate:plan current.json target.csv";
  private static final String REFUSED = "Insufficient credentials";

  /** The commands and flags that write a file or change storage. */
  private static final Set<String> WRITERS = Set.of("experiment", "--out", "--yes", "--abort");

  @TempDir static Path home;
  private static Karaf karaf;
  private static Ssh admin;
  private static Ssh viewer;

  @BeforeAll
  static void logIn() throws IOException {
    karaf = new Karaf(home);
    admin = karaf.ssh("admin");
    viewer = karaf.ssh("viewer");
    Await.until("the access rules", () -> refused(viewer, "migrate:apply --yes"));
  }

  @AfterAll
  static void stop() {
    if (karaf != null) {
      karaf.close();
      Stream.of(admin, viewer).forEach(Ssh::close);
    }
  }

  private static boolean refused(Ssh user, String line) {
    Result result = user.run(line);
    return result.exit() == 1 && result.out().contains(REFUSED);
  }

  private static void assertHas(String text, String part) {
    assertTrue(text.contains(part), text);
  }

  static List<String> commands() {
    return karaf.commandNames();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aViewerIsRefusedExactlyTheFlagsThatWrite(String name) {
    String advice = ": add it to the rules in feature.xml if it only reads, or else to WRITERS";
    String command = "migrate:" + name;
    assertFalse(refused(viewer, command + " --help"), name + advice);
    String help = viewer.run(command + " -h").expect(0).out();
    // The column of flags ends where two spaces set off the description.
    List<String> flags =
        Pattern.compile("(?m)^ {2,6}(-\\S+( \\S+)*)")
            .matcher(help.replaceAll("--\\[no-](\\S+)", "--$1 --no-$1"))
            .results()
            .flatMap(row -> Pattern.compile("(?<!\\S)-[-\\w]+").matcher(row.group(1)).results())
            .map(MatchResult::group)
            .toList();
    assertTrue(flags.contains("--help"), help);
    for (String flag : flags) {
      // The unknown words keep a command that is let through from doing anything.
      assertEquals(
          WRITERS.contains(name) || WRITERS.contains(flag),
          refused(viewer, command + " a b c d " + flag),
          command + " " + flag + advice);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        PLAN + " --out written",
        PLAN + " --out=written",
        PLAN + " --ou written",
        PLAN + " -o written",
        PLAN + " --full-report written",
        PLAN + " --archive 'two\nlines' --out written",
        PLAN + " '--'\"out\" written",
        "migrate:plan --out written current.json target.csv",
        "plan current.json target.csv --out written",
        "flag = '--out'; " + PLAN + " $flag written",
        "save = { " + PLAN + " $args }; save --out written",
        "each [written] { " + PLAN + " --out $it }",
        "migrate:generate --out written",
        "migrate:experiment --help --out written",
        "migrate:experiment"
      })
  void aViewerCannotWriteHoweverItIsSpelt(String line) {
    assertHas(viewer.run(line).expect(1).out(), REFUSED);
    assertFalse(Files.exists(home.resolve("written")) || Files.exists(home.resolve("results")));
  }

  @Test
  void flagsAreNotReadFromAFileWhichTheRulesCouldNotSee() throws IOException {
    Files.writeString(home.resolve("flags"), "--out written");
    assertHas(viewer.run(PLAN + " @flags").expect(2).err(), "unexpected argument @flags");
  }

  @Test
  void onlyAnAdminMovesData() throws IOException {
    Path from = Files.createDirectory(home.resolve("d1"));
    Path to = Files.createDirectory(home.resolve("d2"));
    Files.writeString(from.resolve("film"), "frames");
    Files.writeString(
        home.resolve("now.json"), viewer.run("scan --dir a=d1 --dir b=d2").expect(0).out());
    admin.run("migrate:retarget now.json --drain a --out then.json").expect(0);
    String apply = "migrate:apply now.json then.json --journal journal";

    assertHas(viewer.run(apply).expect(0).out(), "Dry run");
    assertTrue(refused(viewer, apply + " --yes"));
    assertTrue(refused(viewer, apply + " --yes=true"));
    try (Ssh manager = karaf.ssh("manager")) {
      manager.run(apply).expect(0);
      assertTrue(refused(manager, apply + " --yes"));
    }
    assertFalse(Files.exists(home.resolve("journal")) || Files.exists(to.resolve("film")));

    Files.move(from.resolve("film"), home.resolve("film"));
    assertHas(admin.run(apply + " --yes").expect(1).err(), "film");
    Files.move(home.resolve("film"), from.resolve("film"));
    admin.run(apply + " --yes").expect(0);
    assertEquals("frames", Files.readString(to.resolve("film")));
  }

  @Test
  void aViewerMayUseDashesThatAreNoFlags() throws IOException {
    Files.copy(home.resolve("target.csv"), home.resolve("a - b--out.csv"));
    String line = "cat current.json | migrate:plan --seed -7 --streams=1 -- - 'a - b--out.csv'";
    assertHas(viewer.run(line).expect(0).out(), "3 rounds");
  }

  @Test
  void resultsAndWarningsArriveApart() throws IOException {
    Files.writeString(home.resolve("two.csv"), "disk,item\na,moves\na,forgotten\n");
    Files.writeString(home.resolve("one.csv"), "disk,item\nb,moves\n");
    Result result = viewer.run("migrate:plan two.csv one.csv --format json").expect(0);
    assertTrue(JsonParser.parseString(result.out()).isJsonObject());
    assertHas(result.err(), "warning: ");
  }

  @Test
  void anInvalidPlanExitsWithOneAndSaysWhy() {
    admin.run(PLAN + " --format json --out plan.json").expect(0);
    String verify = "migrate:verify current.json target.csv plan.json";
    assertHas(viewer.run(verify).expect(0).out(), "is valid");
    Result result = viewer.run(verify + " --max-parallel 1").expect(1);
    assertHas(result.err(), "error: ");
    assertEquals("", result.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          FAIL                                              # 2 # false
          FAIL;                                             # 2 # false
          FAIL 'a;b'                                        # 2 # false
          FAIL > output                                     # 2 # false
          echo; FAIL                                        # 2 # false
          echo && FAIL                                      # 2 # false
          echo | FAIL                                       # 2 # false
          FAIL; $status                                     # 2 # false
          FAIL && echo next$status                          # 1 # false
          FAIL && echo 'a;b' "c||d" 2>&1 && echo next$status # 1 # false
          FAIL && if { true } { echo; echo next$status }    # 1 # false
          if { true } { FAIL }                              # 1 # false
          check = { FAIL }; check                           # 1 # false
          FAIL; echo next$status                            # 0 # true
          FAIL && echo skipped; echo next$status            # 0 # true
          if { true } { FAIL }; echo next$status            # 0 # true
          if { true } { FAIL || echo next$status }          # 0 # true
          if { true } { FAIL && echo || echo next$status }  # 0 # true
          FAIL | cat; echo next$status                      # 0 # true
          """)
  void aFailureIsPrintedAndIsTheExitStatusUnlessTheLineGoesOn(String line, int exit, boolean on) {
    Result result = viewer.run(line.replace("FAIL", "migrate:plan absent")).expect(exit);
    assertHas(result.err(), "error: absent");
    assertEquals(on, result.out().contains("next2"), result.out());
  }
}
