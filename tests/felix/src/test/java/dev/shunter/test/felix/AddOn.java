package dev.shunter.test.felix;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** Bundles that offer an algorithm named {@code probe}, each with its own copy of {@link Probe}. */
enum AddOn {
  /** Makes one copy per round. */
  VALID,
  THROWS,
  /** Returns a plan without copies. */
  INVALID,
  /** Runs until it is cancelled. */
  WAITS,
  /** Runs for ever, cancelled or not. */
  HANGS,
  /** Imports a package that nobody exports. */
  UNRESOLVED,
  /** Names an activator that it does not hold. */
  UNSTARTABLE;

  static final String BUNDLE = "org.example.probe";

  /** Writes the bundle as {@code probe.jar} in a folder, replacing an earlier one at a stroke. */
  Path writeTo(Path folder, int version) throws IOException {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", BUNDLE);
    headers.putValue("Bundle-Version", version + ".0.0");
    headers.putValue(
        "Import-Package",
        "dev.shunter.api,dev.shunter.model" + (this == UNRESOLVED ? ",org.example.absent" : ""));
    if (this == UNSTARTABLE) {
      headers.putValue("Bundle-Activator", "org.example.Absent");
    }
    headers.putValue("Service-Component", "probe.xml");
    String classFile = Probe.class.getName().replace('.', '/') + ".class";
    Path draft = Files.createDirectories(folder).resolve("probe.part");
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(draft), manifest);
        InputStream code = Probe.class.getResourceAsStream("/" + classFile)) {
      jar.putNextEntry(new JarEntry(classFile));
      code.transferTo(jar);
      jar.putNextEntry(new JarEntry("probe.xml"));
      jar.write(component().getBytes(UTF_8));
    }
    return Files.move(draft, folder.resolve("probe.jar"), StandardCopyOption.ATOMIC_MOVE);
  }

  private String component() {
    return """
        <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="probe" init="1">
          <implementation class="%s"/>
          <property name="shunter.name" value="probe"/>
          <property name="behaviour" value="%s"/>
          <service><provide interface="dev.shunter.api.MigrationAlgorithm"/></service>
        </scr:component>
        """
        .formatted(Probe.class.getName(), name());
  }
}
