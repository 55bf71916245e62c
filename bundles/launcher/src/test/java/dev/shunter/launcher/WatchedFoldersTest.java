package dev.shunter.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchedFoldersTest {
  @TempDir Path base;

  private final WatchedFolders watched = new WatchedFolders();

  @Test
  void onlyBundlesAndConfigurationsCountAsSomethingToInstall() throws IOException {
    watched.add(base);
    watched.add(base.resolve("missing"));
    Files.createFile(base.resolve("README.txt"));
    Files.createFile(base.resolve(".half-copied.jar"));
    assertFalse(watched.holdFiles());
    Files.createFile(base.resolve("dev.shunter.planner.cfg"));
    assertTrue(watched.holdFiles());
  }

  @Test
  void aFolderWithACommaIsMadeAndWatchedOnceThroughALink() throws IOException {
    Path folder = base.resolve("add,ons");
    watched.add(folder);
    watched.add(folder.resolve("."));
    String links = watched.prepare(base, false).get("felix.fileinstall.dir");
    assertFalse(links.contains(","), links);
    assertTrue(Files.isSameFile(folder, Path.of(links)));
  }

  @Test
  void removingARunsStorageLeavesTheWatchedFoldersAlone() throws IOException {
    Path kept = Files.createFile(Files.createDirectory(base.resolve("deploy")).resolve("my.cfg"));
    watched.add(kept.getParent());
    Path own = Files.createDirectory(base.resolve("storage"));
    watched.prepare(own, false);
    new Storage(own).close();
    assertEquals(List.of(false, true), List.of(Files.exists(own), Files.exists(kept)));
  }
}
