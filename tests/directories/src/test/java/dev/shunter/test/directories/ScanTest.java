package dev.shunter.test.directories;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScanTest {
  private final InProcess product = new InProcess();
  @TempDir Path base;
  private Farm farm;

  @BeforeEach
  void fill() throws IOException {
    farm = new Farm(base, new Moves().add("z", 7, "01", "01").add("a/b", 300, "0", "0").plan());
  }

  private static List<String> items(Layout layout, int disk) {
    return Arrays.stream(layout.contents().row(disk)).mapToObj(layout::itemId).toList();
  }

  private void assertRefused(String words, String... directories) {
    String message =
        assertThrows(InputException.class, () -> product.scan(base, directories)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void listsFilesInOrderWithSizesAndRealPaths() throws IOException {
    Files.createSymbolicLink(base.resolve("a=b"), base.resolve("d1"));
    Layout layout = product.scan(base, "007=d0", "x=a=b", "new=d2");
    assertEquals(List.of("a/b", "z"), items(layout, layout.findDisk("007")));
    assertEquals(List.of("z"), items(layout, 1));
    assertEquals(List.of(), items(layout, 2));
    assertEquals(300, layout.size(layout.findItem("a/b")).getAsLong());
    assertEquals(Optional.of(farm.base.resolve("d1").toString()), layout.disks().get(1).path());
  }

  @Test
  void disksOnOneFileSystemShareItsFreeSpace() throws IOException {
    Layout layout = product.scan(base, "d0=d0", "d2=d2");
    long share = layout.disks().get(1).capacity().getAsLong();
    assertEquals(307 + share, layout.disks().get(0).capacity().getAsLong());
    assertEquals(0.475, (double) share / Files.getFileStore(base).getUsableSpace(), 0.05);
    assertTrue(product.warnings.get(0).startsWith("disks d0, d2 are on one file system"));
  }

  @Test
  void listsEveryKindOfFileButThoseOfAStoppedRun() throws IOException {
    Files.createSymbolicLink(base.resolve("d1/link"), base.resolve("d0"));
    Files.createFile(base.resolve("d1/.shunter-0af3-12.part"));
    Tools.run(
        "sh",
        "-c",
        "cd \"$0\" && mkfifo pipe && touch \"$(printf 'latin\\351')\"",
        base.resolve("d1"));
    assertEquals(
        List.of("latin\uFDD0E9", "link", "pipe", "z"), items(product.scan(base, "d1=d1"), 0));
    assertEquals(1, product.warnings.size());
    assertTrue(
        product.warnings.get(0).contains("the files of a stopped run, .shunter-0af3-12.part"));
  }

  @Test
  void refusesFilesOfOneNameThatDifferInABitOrInSize() throws IOException {
    Farm.corrupt(farm.file(0, 1));
    assertRefused("z has different content on disks d0 and d1", "d0=d0", "d1=d1");
    Files.writeString(farm.file(0, 1), "shorter?");
    assertRefused("z has different content on disks d0 and d1", "d0=d0", "d1=d1");
  }

  @Test
  void refusesWrongDirectories() {
    assertRefused("--dir takes ID=PATH", "d0");
    assertRefused("--dir takes ID=PATH", "=d0");
    assertRefused("--dir takes ID=PATH", "d0=");
    assertRefused("names disk d0 twice", "d0=d0", "d0=d1");
    assertRefused("does not exist", "d0=nowhere");
    assertRefused("is not a directory", "d0=d0/z");
    assertRefused("are the same directory", "d0=d0", "d1=d1/../d0/");
    assertRefused("lies inside disk d1", "d0=d0/a", "d1=d0");
  }
}
