package dev.shunter.formats.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.format.Input;
import dev.shunter.api.format.PlanFormat;
import dev.shunter.api.format.PlanWriter;
import dev.shunter.formats.internal.io.Output;
import dev.shunter.model.Plan;
import dev.shunter.model.ShunterException;
import dev.shunter.testkit.Sketch;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputTest extends Desk {
  private final Plan plan = oneByOne(new Sketch(2).move(0, 1).problem()).build();

  @TempDir Path folder;

  private void put(Path file, String text) {
    formats.replace(file, stream -> stream.write(text.getBytes(UTF_8)));
  }

  private static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  /** Returns a folder format that writes each name into a file of that name. */
  private PlanWriter writing(String... files) {
    PlanFormat format =
        (unused, output) -> {
          for (String file : files) {
            output.file(file).write(file);
          }
        };
    formats.addPlanFormat(
        format, Map.of("service.id", 9L, "shunter.name", "parts", "shunter.files", ".*part\\d"));
    return formats.planWriter("parts");
  }

  @Test
  void aFailureLeavesTheOldFileAndNoOther() throws IOException {
    Path file = Files.writeString(folder.resolve("plan"), "old");
    ShunterException failure =
        assertThrows(
            ShunterException.class,
            () ->
                formats.replace(
                    file,
                    stream -> {
                      stream.write(new byte[1 << 20]);
                      assertEquals("old", Files.readString(file));
                      throw new IOException("No space left on device");
                    }));
    assertContains("plan: writing failed: No space left", failure.getMessage());
    assertEquals("old", Files.readString(file));
    assertEquals(List.of("plan"), names(folder));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAndPermissionsStay() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("real"));
    put(link, "first");
    Path real = folder.resolve("real");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-------"));
    put(link, "second");
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("second", Files.readString(real));
    assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(real)));
    Path circle = Files.createSymbolicLink(folder.resolve("circle"), Path.of("circle"));
    assertRefused("circle of symbolic links", () -> put(circle, "x"));
  }

  @Test
  @Timeout(30)
  @DisabledOnOs(OS.WINDOWS)
  void aPipeIsWrittenAndReadThrough() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
    CompletableFuture<Void> writer =
        CompletableFuture.runAsync(() -> put(pipe, "disk,item\n" + "d,a\n".repeat(50_000) + "d,z"));
    assertEquals("z", formats.readLayout(Input.of(pipe), this).itemId(1));
    writer.join();
    assertFalse(Files.isRegularFile(pipe));
  }

  @Test
  void wrongPathsAreRefusedBeforeAnyWork() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "mine");
    assertRefused("is a folder", () -> formats.planWriter("json").check(folder));
    assertRefused(
        "there is no folder", () -> formats.planWriter("json").check(folder.resolve("a/b")));
    assertRefused("writes several files", () -> writing("part1").check(file));
    writing("part1").check(folder.resolve("new"));
    assertEquals(List.of("file"), names(folder));
  }

  @Test
  void aFolderLosesItsStaleFilesAndNothingElse() throws IOException {
    Path out = folder.resolve("deep/out");
    writing("part1", "part2", "part3").write(plan, out, this);
    Files.writeString(out.resolve("notes"), "mine");
    Files.writeString(out.resolve("part1"), "stale");
    writing("part1").write(plan, out, this);
    assertEquals(List.of("notes", "part1"), names(out));
    assertEquals("part1", Files.readString(out.resolve("part1")));
    assertEquals(List.of("out"), names(out.getParent()));
  }

  @Test
  void aFormatThatStraysChangesNothing() throws IOException {
    writing("part1", "part2").write(plan, folder, this);
    for (String stray : List.of("notes", "../part3")) {
      ShunterException failure =
          assertThrows(
              ShunterException.class, () -> writing("part4", stray).write(plan, folder, this));
      assertContains("the format parts failed", failure.getMessage());
      assertEquals(List.of("part1", "part2"), names(folder));
    }
  }

  @Test
  void lettersSurviveBeingWrittenInHalves() throws IOException {
    String text = "ä" + "😀".repeat(50_000) + "写";
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Writer writer = Output.writer(bytes, this)) {
      for (int at = 0; at < text.length(); at++) {
        writer.write(text, at, 1);
      }
      writer.write(text.toCharArray());
    }
    assertEquals(text + text, bytes.toString(UTF_8));
  }

  @Test
  void aFolderOnAStreamIsAZip() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PlanWriter writer = writing("part1", "part2");
    writer.write(plan, bytes, this);
    assertEquals("application/zip", writer.mediaType());
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      for (String name : List.of("part1", "part2")) {
        assertEquals(name, zip.getNextEntry().getName());
        assertEquals(name, new String(zip.readAllBytes(), UTF_8));
      }
      assertNull(zip.getNextEntry());
    }
  }
}
