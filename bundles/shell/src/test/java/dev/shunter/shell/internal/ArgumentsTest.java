package dev.shunter.shell.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.format.Input;
import dev.shunter.model.Disk;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import dev.shunter.model.ShunterException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** How words become options, and how a failure becomes a message and an exit code. */
class ArgumentsTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final Invocation call =
      new Invocation(
          "migrate:",
          Path.of("/home"),
          InputStream.nullInputStream(),
          out,
          new ErrorChannel(err, false));
  private final Options options = new Options();

  @Command(name = "demo", header = "Show it.", footer = "demo a.json")
  static final class Options {
    @Parameters List<Input> files;

    @Option(names = "--streams")
    int streams;

    @Option(names = "--out")
    Path out;
  }

  private boolean parse(String line) throws IOException {
    return Arguments.parse(options, List.of(line.split(" ", -1)), call);
  }

  @Test
  void pathsStartAtTheShellsDirectoryAndAnAtSignIsText() throws IOException {
    assertTrue(parse("@list --out plan.json --streams=007"));
    assertEquals(Path.of("/home/plan.json"), options.out);
    assertEquals("@list", options.files.get(0).name());
    assertEquals(7, options.streams);
  }

  @Test
  void helpShowsExamplesAsTheyAreTypedHere() throws IOException {
    assertFalse(parse("--help"));
    assertTrue(
        out.toString(UTF_8).endsWith("Examples:\n  migrate:demo a.json\n"), out.toString(UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--straems 2 | unknown flag --straems; did you mean --streams?",
        "--streams two | two is not a whole number",
        "--streams 99999999999 | 99999999999 is out of range",
        "- - | standard input can be read once"
      })
  void wrongWordsAreNamedAndExitWith2(String line, String words) {
    InputException wrong = assertThrows(InputException.class, () -> parse(line));
    assertEquals(ExitCode.BAD_INPUT, Failures.report(wrong, call.errors()));
    assertTrue(err.toString(UTF_8).contains(words), err.toString(UTF_8));
  }

  @Test
  void anIdCannotPoseAsAMessageOrSteerTheTerminal() {
    assertEquals(
        ExitCode.NO, Failures.report(new ShunterException("x\nerror: \033[2J"), call.errors()));
    assertTrue(err.toString(UTF_8).endsWith("error: x\n  error: \\x1b[2J\n"), err.toString(UTF_8));
  }

  @Test
  void anAddedDiskTakesAPathAndFieldsUnlessItsWholeTextIsAnId() {
    Layout current = Layout.builder("now").disk(Disk.of("a=b,rack=c")).build();
    assertEquals(Disk.of("a=b,rack=c"), AddedDisk.parse("a=b,rack=c", current, call));
    assertEquals(
        Disk.builder().id("d9").path("/home/x,y").capacity(2000).build(),
        AddedDisk.parse("d9=x,y, capacity=2kB", current, call));
    for (String wrong :
        List.of("d8,d9", "rack=r1", "d9,rack=a,rack=b", "d9,colour=red", "d9,load=")) {
      assertThrows(InputException.class, () -> AddedDisk.parse(wrong, current, call), wrong);
    }
  }
}
