package dev.shunter.harness;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Where the checkout and the things built from it are. */
public final class Project {
  private Project() {}

  /** Returns the root of the checkout. */
  public static Path root() {
    return Path.of(
        Objects.requireNonNull(System.getProperty("shunter.root"), "shunter.root is not set"));
  }

  /** Returns a file under {@code examples}. */
  public static Path example(String name) {
    return root().resolve("examples").resolve(name);
  }

  /** Returns the folder of the Felix distribution. */
  public static Path distribution() {
    return built("features/felix/target/shunter");
  }

  /** Returns the example add-on's bundle. */
  public static Path firstFit() {
    return built("examples/first-fit/target/first-fit-1.0.0.jar");
  }

  /** Returns something that the build has made, by its path from the root. */
  public static Path built(String path) {
    if (!Files.exists(root().resolve(path))) {
      throw new IllegalStateException(path + " is not built; run mvn verify from the root");
    }
    return root().resolve(path);
  }
}
