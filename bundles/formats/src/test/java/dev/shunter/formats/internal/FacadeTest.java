package dev.shunter.formats.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.shunter.api.Monitor;
import dev.shunter.api.format.Document;
import dev.shunter.api.format.Input;
import dev.shunter.api.format.LayoutFormat;
import dev.shunter.api.format.PlanWriter;
import dev.shunter.model.Layout;
import dev.shunter.model.Plan;
import dev.shunter.model.ShunterException;
import dev.shunter.testkit.Sketch;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FacadeTest extends Desk {
  private static final Path EXAMPLES = Path.of(System.getProperty("shunter.root"), "examples");

  private static final class Foreign implements LayoutFormat {
    @Override
    public boolean recognises(Document document) {
      return document.head().contains("foreign");
    }

    @Override
    public List<Layout> read(Document document) {
      if (document.head().contains("bug")) {
        throw new IllegalStateException("oops");
      }
      document.warn("seen");
      return List.of(Layout.builder("foreign").build());
    }
  }

  @Test
  void anAddedFormatIsAskedFirstUntilItLeaves() {
    formats.addLayoutFormat(new Foreign(), Map.of("service.id", 20L));
    String text = json("{'foreign': 1}");
    assertEquals(
        "foreign",
        formats.readLayouts(file("disk,item\nd,a"), Input.ofText("t", text), this).target().name());
    assertEquals(List.of("t: seen"), warnings);
    assertContains(
        "Foreign failed",
        assertThrows(ShunterException.class, () -> read("foreign bug")).getMessage());
    formats.removeLayoutFormat(Map.of("service.id", 20L));
    assertRefused("unknown field 'foreign'", () -> read(text));
  }

  @Test
  void aPlanFormatIsReplacedByRankingAndMissedByName() throws IOException {
    Plan plan = oneByOne(new Sketch(2).move(0, 1).problem()).build();
    formats.addPlanFormat(
        (unused, output) -> output.stream().write("mine"),
        Map.of("service.id", 20L, "shunter.name", "csv", "service.ranking", 1));
    assertEquals("mine", written(plan, "csv", false));
    assertEquals(
        List.of("csv", "json", "text"),
        formats.planWriters().stream().map(PlanWriter::name).toList());
    PlanWriter json = formats.planWriter("json");
    assertRefused("did you mean json?", () -> formats.planWriter("jsno"));
    formats.removePlanFormat(Map.of("service.id", 4L));
    assertContains(
        "json was withdrawn",
        assertThrows(
                ShunterException.class,
                () -> json.write(plan, OutputStream.nullOutputStream(), this))
            .getMessage());
  }

  @Test
  void filesThatCannotBeReadAreNamed(@TempDir Path folder) throws IOException {
    assertRefused(
        "x: cannot be read: no such file",
        () -> formats.readLayout(Input.of("x", folder.resolve("x")), this));
    assertRefused("is a folder", () -> formats.readLayout(Input.of(folder), this));
    Path huge = folder.resolve("huge");
    try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
      sparse.setLength(1_000_000_001);
    }
    assertRefused("limit of 1 GB", () -> formats.readLayout(Input.of(huge), this));
  }

  @Test
  void readingStopsWhenTheCallerGivesUp() {
    for (String text :
        List.of(
            "disk,item\n" + "d,a\n".repeat(800_000),
            json("{'disks': [{'items': [" + "'a',".repeat(800_000)))) {
      Monitor impatient =
          new Monitor() {
            private boolean begun;

            @Override
            public void progress(String stage, double fraction) {
              begun = true;
            }

            @Override
            public boolean cancelled() {
              return begun;
            }
          };
      assertThrows(CancellationException.class, () -> formats.readLayout(file(text), impatient));
    }
  }

  @Test
  void theExamplesAreTheSameInJsonAndCsv() throws IOException {
    for (String name : List.of("current", "target")) {
      assertEquals(
          written(formats.readLayout(Input.of(EXAMPLES.resolve(name + ".json")), this)),
          written(formats.readLayout(Input.of(EXAMPLES.resolve(name + ".csv")), this)));
    }
  }
}
