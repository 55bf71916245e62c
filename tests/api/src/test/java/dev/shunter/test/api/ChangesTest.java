package dev.shunter.test.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import aQute.bnd.osgi.Builder;
import aQute.bnd.service.diff.Tree;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Edits a small released package, builds it again, and has the edit judged. */
class ChangesTest {
  private static final String SOURCE =
      """
      package p;
      import java.util.*;
      import org.osgi.annotation.versioning.*;
      public final class Api {
        public static final String KEY = "a | 100% + b\\n";
        public static long size(int item) { return 0; }
        public List<String> names() { return null; }
        private void hidden() {}
        public enum Kind { COPY, DELETE }
        public record Step(int round) {}
        public static class Failure extends RuntimeException {}
        public abstract static class Base { /*base*/ }
        @ProviderType public interface Planner { void plan(); /*provider*/ }
        @ConsumerType public interface Mover { default void begin() {} void move(); /*consumer*/ }
      }
      """;

  @TempDir static Path folder;
  private static Tree released;

  @BeforeAll
  static void release() throws Exception {
    released = SignatureFile.read(SignatureFile.write(build(SOURCE, "p;version=1.2.3", "1.0.0")));
  }

  private static Tree build(String source, String exports, String bundleVersion) throws Exception {
    Path work = Files.createTempDirectory(folder, "bundle");
    Path file = Files.writeString(work.resolve("Api.java"), source);
    Path classes = work.resolve("classes");
    String[] arguments = {"-proc:none", "-d", classes.toString(), file.toString()};
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
    Path jar = work.resolve("api.jar");
    try (Builder bnd = new Builder()) {
      bnd.addClasspath(classes.toFile());
      bnd.setBundleSymbolicName("api");
      bnd.setBundleVersion(bundleVersion);
      bnd.setPrivatePackage("p");
      bnd.setExportPackage(exports);
      bnd.build().write(jar.toFile());
    }
    return Signatures.of(List.of(jar), List.of());
  }

  private static Changes edit(String old, String replacement, String version) throws Exception {
    String source = SOURCE.replace(old, replacement);
    assertNotEquals(SOURCE, source);
    return new Changes(released, build(source, "p;version=" + version, "1.0.0"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          void plan();        # ''                        # removed: api p p.Api$Planner plan()
          public record       # record                    # removed: api p p.Api$Step
          public static long  # static long               # removed: api p p.Api size(int)
          size(int            # size(long                 # removed: api p p.Api size(int)
          long size           # int size                  # size(int) long
          static long         # long                      # size(int) static
          List<String>        # List<Integer>             # names() java.util.List<java.lang.String>
          move();             # move() throws Exception;  # move() void() throws
          100%                # 99%                       # p.Api KEY
          , DELETE            # ''                        # p.Api$Kind DELETE
          int round           # int round, int disk       # p.Api$Step <init>(int)
          class Failure       # final class Failure       # p.Api$Failure final
          RuntimeException    # Exception                 # p.Api$Failure java.lang.RuntimeException
          /*consumer*/        # void end();               # added: api p p.Api$Mover end()
          /*base*/            # public abstract void x(); # added: api p p.Api$Base x()
          default void begin() {} # void begin();         # p.Api$Mover begin() abstract
          @ConsumerType       # @ProviderType             # versioning.ProviderType
          """)
  void aBreakIsNamedWhateverTheVersion(String old, String replacement, String named)
      throws Exception {
    String breaks = edit(old, replacement, "2.0.0").breaks().toString();
    assertTrue(breaks.contains(named), breaks);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          /*provider*/ # void compare();
          /*consumer*/ # default void end() {}
          private void # public void
          DELETE       # DELETE, SETTLE
          /*base*/     # public interface Goal { void cost(); }
          """)
  void anAdditionNeedsTheNextMinorVersion(String old, String replacement) throws Exception {
    assertEquals(
        List.of("p has version 1.2.9, and needs at least 1.3.0 and less than 2.0.0"),
        edit(old, replacement, "1.2.9").packageVersions());
    Changes raised = edit(old, replacement, "1.3.0");
    assertEquals(List.of(), raised.breaks());
    assertEquals(List.of(), raised.packageVersions());
    assertEquals(
        List.of("api has version 1.0.0, and needs at least 1.1.0 and less than 2.0.0"),
        raised.bundleVersions());
  }

  @ParameterizedTest
  @CsvSource({"1.2.2, 1", "1.2.3, 0", "1.3.0, 0", "2.0.0, 1"})
  void aPrivateChangeKeepsTheVersionWithinTheRangeOfOldImports(String version, int complaints)
      throws Exception {
    Changes changes = edit("hidden", "renamed", version);
    assertEquals(List.of(), changes.breaks());
    assertEquals(complaints, changes.packageVersions().size());
    assertEquals(List.of(), changes.bundleVersions());
  }

  @Test
  void aPackageOrABundleMustNotGo() throws Exception {
    assertEquals(
        List.of("removed: api p"), new Changes(released, build(SOURCE, "", "1.1.0")).breaks());
    assertEquals(
        List.of("removed: api"),
        new Changes(released, Signatures.of(List.of(), List.of())).breaks());
  }
}
