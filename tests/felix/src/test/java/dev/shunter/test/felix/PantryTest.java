package dev.shunter.test.felix;

import static dev.shunter.test.felix.Texts.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.shunter.harness.Felix;
import dev.shunter.harness.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;

/** The example storage system joins a running Felix, and brings its flags. */
class PantryTest {
  private static final String SCAN = "migrate:scan --pantry shelves --shelf-size 3 --out now.json";

  @TempDir Path folder;

  @Test
  void isDrivenThroughScanAndApplyByItsOwnFlags() throws Exception {
    Path shelves = Files.createDirectory(folder.resolve("shelves"));
    Files.writeString(shelves.resolve("top"), "jam\nhoney\n");
    Files.writeString(shelves.resolve("low"), "rice\n");
    try (Felix felix = Felix.boot(folder)) {
      assertHas(felix.execute(SCAN).expect(2).err(), "unknown flag --pantry");

      Bundle pantry = felix.install(Project.built("examples/pantry/target/pantry-1.0.0.jar"));
      assertHas(felix.execute("migrate:scan --help").out(), "--shelf-size N", "fit on a shelf");
      assertHas(felix.execute("migrate:scan").expect(2).err(), "--pantry DIR");
      assertHas(felix.execute(SCAN + " --cross-mounts").expect(2).err(), "is not for pantry");
      felix.execute(SCAN).expect(0);
      assertHas(Files.readString(folder.resolve("now.json")), "\"capacity\": 3");

      felix.execute("migrate:retarget now.json --drain top --out then.json").expect(0);
      felix
          .execute("migrate:apply now.json then.json --pantry shelves --journal j --yes")
          .expect(0);
      assertEquals("", Files.readString(shelves.resolve("top")));
      assertEquals(
          Set.of("jam", "honey", "rice"), Set.copyOf(Files.readAllLines(shelves.resolve("low"))));

      pantry.uninstall();
      assertHas(felix.execute(SCAN).expect(2).err(), "unknown flag --pantry");
    }
  }
}
