package dev.shunter.test.karaf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.harness.Await;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tab and {@code help} at Karaf's prompt, on a terminal over SSH. */
class CompletionTest {
  @TempDir static Path home;
  private static Karaf karaf;
  private static Ssh admin;
  private static Ssh viewer;

  @BeforeAll
  static void logIn() throws IOException {
    karaf = new Karaf(home);
    admin = karaf.ssh("admin");
    viewer = karaf.ssh("viewer");
    Files.createFile(Files.createDirectory(home.resolve("layouts")).resolve("monday.json"));
    Await.until("the access rules", () -> viewer.run("migrate:apply --yes").exit() == 1);
  }

  @AfterAll
  static void stop() {
    if (karaf != null) {
      karaf.close();
      Stream.of(admin, viewer).forEach(Ssh::close);
    }
  }

  private static String tab(Ssh user, String typed) {
    return user.type(typed + "\t").strip();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          migrate:ret                           # arget
          migrate:plan --alg                    # orithm
          plan a b --no-dup                     # lex
          echo | migrate:plan --alg             # orithm
          migrate:plan --algorithm edge-        # coloring
          migrate:plan --correspondence min-m   # ax
          migrate:plan --format js              # on
          migrate:retarget --goals fill,spr     # ead
          migrate:plan curr                     # ent.json
          migrate:plan --sizes layouts/m        # onday.json
          migrate:plan lay                      # outs/
          feature:list --inst                   # alled
          """)
  void completesFlagsNamesAndFiles(String typed, String added) {
    assertEquals(typed + added, tab(viewer, typed));
  }

  @Test
  void filesFollowTheCurrentFolder() {
    assertEquals("migrate:plan monday.json", tab(admin, "cd layouts\rmigrate:plan mon"));
  }

  @Test
  void completesAfterAQuotedWord() {
    assertEquals("migrate:plan 'a b' target.csv", tab(viewer, "migrate:plan 'a b' targ"));
  }

  @Test
  void aNameWithASpaceDoesNotCostTheLine() throws IOException {
    Files.createFile(home.resolve("two words.csv"));
    assertEquals("migrate:plan two", tab(viewer, "migrate:plan two"));
  }

  @Test
  void completesInsideTheSubshell() {
    assertEquals("plan --algorithm", tab(admin, "shell:completion SUBSHELL\rmigrate\rplan --alg"));
  }

  @Test
  void anAlgorithmIsOfferedWhileItIsInstalled() throws IOException {
    String typed = "migrate:plan --algorithm first-";
    assertEquals(typed, tab(viewer, typed));
    karaf.deployFirstFit();
    assertEquals(typed + "fit", tab(viewer, typed));
    karaf.removeFirstFit();
    assertEquals(typed, tab(viewer, typed));
  }

  @ParameterizedTest
  @CsvSource({"migrate:experiment curr", "migrate:plan --out curr", "migrate:apply --yes curr"})
  void filesAreOnlyForAUserWhoMayRunTheLine(String typed) {
    assertEquals(typed + "ent.json", tab(admin, typed));
    assertEquals(typed, tab(viewer, typed));
  }

  @ParameterizedTest
  @CsvSource({"migrate:plan curr", "plan curr", "plan --alg", "migrate:plan --algorithm edge-"})
  void aUserWithoutARoleIsOfferedNothing(String typed) {
    try (Ssh guest = karaf.ssh("guest")) {
      assertEquals(typed, tab(guest, typed));
    }
  }

  @Test
  void tabRunsNothing() {
    String typed = "migrate:convert current.json --out writ";
    assertEquals(typed, tab(admin, typed));
    assertFalse(Files.exists(home.resolve("writ")));
  }

  @Test
  void helpIsTheCommandsOwn() {
    for (String name : karaf.commandNames()) {
      String own = viewer.run("migrate:" + name + " --help").expect(0).out();
      assertTrue(own.contains("Usage: migrate:" + name), own);
      // Plain help is an alias that adds a pager, which prints nothing without a terminal.
      assertEquals(own, viewer.run("*:help migrate:" + name).expect(0).out());
    }
    String atThePrompt = karaf.execute("help migrate:algorithms");
    assertTrue(atThePrompt.contains("Usage: migrate:algorithms"), atThePrompt);
  }
}
