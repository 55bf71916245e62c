package dev.shunter.test.directories;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.shunter.test.directories.Watcher.Kind;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a copy keeps, and what a run leaves behind. */
class CopyTest {
  private final InProcess product = new InProcess();
  @TempDir Path base;

  private Farm oneFile() throws IOException {
    return new Farm(base, new Moves().add("a/b/one", 100, "0", "1").plan());
  }

  private void apply(Farm farm) {
    product.apply(InProcess.request(farm.plan, farm.base));
  }

  @Test
  void keepsTimesModeAndTheModesOfDirectories() throws IOException {
    Farm farm = oneFile();
    FileTime accessed = FileTime.from(Instant.ofEpochSecond(1_000_000_000, 987_654_321));
    Files.setAttribute(farm.file(0, 0), "lastAccessTime", accessed);
    Files.setAttribute(farm.file(0, 0), "unix:mode", 04550);
    Files.setAttribute(base.resolve("d0/a"), "unix:mode", 01770);
    String kept = "unix:mode,lastModifiedTime,lastAccessTime";
    Map<String, Object> original = Files.readAttributes(farm.file(0, 0), kept);
    apply(farm);
    assertEquals(original, Files.readAttributes(farm.file(0, 1), kept));
    assertEquals(01770, (Integer) Files.getAttribute(base.resolve("d1/a"), "unix:mode") & 07777);
  }

  @Test
  void keepsTheOwner() throws IOException {
    assumeTrue(Files.getAttribute(base, "unix:uid").equals(0), "only root can give a file away");
    Farm farm = oneFile();
    for (Path path : List.of(farm.file(0, 0), base.resolve("d0/a"))) {
      Files.setAttribute(path, "unix:uid", 1234);
      Files.setAttribute(path, "unix:gid", 5678);
      Files.setAttribute(path, "unix:mode", 06755);
    }
    apply(farm);
    assertEquals(
        Map.of("uid", 1234, "gid", 5678, "mode", 0106755),
        Files.readAttributes(farm.file(0, 1), "unix:uid,gid,mode"));
    assertEquals(1234, Files.getAttribute(base.resolve("d1/a"), "unix:uid"));
  }

  @Test
  void keepsUserAttributes() throws IOException {
    Farm farm = oneFile();
    assumeTrue(Files.getFileStore(base).supportsFileAttributeView("user"));
    Files.setAttribute(farm.file(0, 0), "user:origin", "camera".getBytes(UTF_8));
    apply(farm);
    assertArrayEquals(
        "camera".getBytes(UTF_8), (byte[]) Files.getAttribute(farm.file(0, 1), "user:origin"));
  }

  @Test
  void copiesLargeEmptyAndOddlyNamedFiles() throws IOException {
    Moves moves = new Moves().add("large", (40 << 20) + 1, "0", "12").add("empty", 0, "0", "1");
    for (String id : List.of("-rf", "a b/$(c)\n\t\\*", "..a/...", "x".repeat(255))) {
      moves.add(id, 10, "1", "2");
    }
    Farm farm = new Farm(base, moves.plan());
    apply(farm);
    farm.assertFinished();
  }

  @Test
  void renamesWhereTheFileSystemHasNoLinks() throws IOException {
    Farm farm = oneFile();
    product.apply(
        farm,
        (change, action) -> {
          if (change.kind() == Kind.LINK) {
            throw new FileSystemException(change.path().toString(), null, "not supported");
          }
          action.run();
        });
    farm.assertFinished();
  }

  /** Only the least time is asserted, which a slow machine cannot break. */
  @Test
  void theThrottleHoldsASenderBack() throws IOException {
    Farm farm =
        new Farm(
            base, new Moves().add("one", 20_000, "0", "1").add("two", 20_000, "0", "2").plan());
    Path watched = new WatchedFiles(InProcess.UNHINDERED).wrap(farm.base);
    Duration taken =
        product.apply(InProcess.request(farm.plan, watched).throttle(80_000)).elapsed();
    assertTrue(taken.toMillis() >= 400, taken.toString());
    farm.assertFinished();
  }
}
