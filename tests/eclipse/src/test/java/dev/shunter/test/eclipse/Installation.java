package dev.shunter.test.eclipse;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Jar;
import dev.shunter.harness.Migrate;
import dev.shunter.harness.Project;
import dev.shunter.harness.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An Eclipse IDE that p2 manages. Maven Central has Eclipse's jars but no p2 repository, so p2
 * first publishes them as a product, and then installs that.
 */
final class Installation {
  static final Path SITE =
      Project.built(
          "features/eclipse/target/shunter-" + System.getProperty("shunter.version") + "-p2.zip");

  private static final Path JARS = Project.built("tests/eclipse/target/jars");
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
  private static final Set<String> STARTED =
      Set.of("org.apache.felix.scr", "org.eclipse.equinox.common", "org.eclipse.core.runtime");

  private final Path folder;
  private final Path plugins;
  private final Path home;
  private final String repository;

  /** Installs Eclipse below a folder, and then Shunter's feature from the p2 site. */
  Installation(Path folder) throws Exception {
    this.folder = folder;
    plugins = Files.createDirectories(folder.resolve("source/plugins"));
    home = folder.resolve("eclipse");
    List<String> names = gather();
    configureTools(names);
    repository = folder.resolve("repository").toUri().toString();
    p2(
        "publisher.FeaturesAndBundlesPublisher",
        "-source",
        plugins.getParent(),
        "-metadataRepository",
        repository,
        "-artifactRepository",
        repository,
        "-publishArtifacts");
    p2(
        "publisher.ProductPublisher",
        "-productFile",
        product(names),
        "-metadataRepository",
        repository,
        "-artifactRepository",
        repository,
        "-append",
        "-flavor",
        "tooling",
        "-configs",
        "gtk.linux.x86_64");
    install(home, "ide");
  }

  /** Installs the feature in a product that has only SCR, and returns its bundles' names. */
  List<String> headless() throws IOException {
    Path product = folder.resolve("headless");
    install(product, "org.apache.felix.scr");
    return list(product.resolve("plugins")).stream()
        .map(jar -> jar.getFileName().toString().replaceFirst("_.*", ""))
        .toList();
  }

  /** Puts the bundles into one folder, and returns their symbolic names. */
  private List<String> gather() throws Exception {
    List<String> names = new ArrayList<>();
    names.add(
        wrap(
            "org.apache.batik.css",
            "1.17.0",
            "org.apache.batik.*, org.w3c.css.sac.*;version=1.3.0"));
    names.add(
        wrap("org.apache.commons.jxpath", "1.3.0", "org.apache.commons.jxpath.*;version=1.3.0"));
    for (Path file : list(JARS)) {
      try (Jar jar = new Jar(file.toFile())) {
        Files.copy(file, plugins.resolve(jar.getBsn() + ".jar"));
        names.add(jar.getBsn());
      }
    }
    return names;
  }

  /** Makes a bundle that Eclipse's own build makes of plain libraries. */
  private String wrap(String name, String version, String exports) throws Exception {
    try (Builder bnd = new Builder()) {
      for (Path library : list(JARS.resolveSibling("libraries"))) {
        bnd.addClasspath(library.toFile());
      }
      bnd.setBundleSymbolicName(name);
      bnd.setBundleVersion(version);
      bnd.setExportPackage(exports);
      bnd.setImportPackage("*;resolution:=optional");
      bnd.build().write(plugins.resolve(name + ".jar").toFile());
    }
    return name;
  }

  private static List<Path> list(Path directory) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.sorted().toList();
    }
  }

  /** p2's own tools run from the gathered bundles. */
  private void configureTools(List<String> names) throws IOException {
    String bundles =
        names.stream()
            .filter(name -> !name.equals("org.eclipse.osgi"))
            .map(
                name ->
                    "reference:file:"
                        + plugins.resolve(name + ".jar")
                        + (STARTED.contains(name) ? "@2:start" : ""))
            .collect(Collectors.joining(","));
    Files.write(
        Files.createDirectories(folder.resolve("tools")).resolve("config.ini"),
        List.of(
            "osgi.bundles=" + bundles,
            "osgi.framework=file:" + plugins.resolve("org.eclipse.osgi.jar"),
            "osgi.framework.extensions=reference:file:"
                + plugins.resolve("org.eclipse.osgi.compatibility.state.jar")));
  }

  private Path product(List<String> names) throws Exception {
    String template =
        Files.readString(Path.of(Installation.class.getResource("/ide.product").toURI()));
    String listed =
        names.stream().map("<plugin id=\"%s\"/>"::formatted).collect(Collectors.joining());
    return Files.writeString(
        folder.resolve("ide.product"), template.replace("<!-- plugins -->", listed));
  }

  /** Installs one of Eclipse's units, and then Shunter's feature. */
  private void install(Path destination, String unit) {
    direct(destination, repository, unit);
    direct(destination, "jar:" + SITE.toUri() + "!/", "dev.shunter.feature.feature.group");
  }

  private void direct(Path destination, String source, String unit) {
    p2(
        "director",
        "-repository",
        source,
        "-installIU",
        unit,
        "-destination",
        destination,
        "-profile",
        destination.getFileName(),
        "-profileProperties",
        "org.eclipse.update.install.features=true");
  }

  private void p2(String application, Object... arguments) {
    Stream<Object> own =
        Stream.of(
            "-configuration",
            folder.resolve("tools"),
            "-data",
            "@none",
            "-application",
            "org.eclipse.equinox.p2." + application);
    Migrate.in(folder)
        .program(JAVA)
        .run(Stream.of(launcher(), own, Stream.of(arguments)).flatMap(part -> part).toArray())
        .expect(0);
  }

  private Stream<Object> launcher() {
    return Stream.of(
        "-XX:+UseSerialGC",
        "-XX:TieredStopAtLevel=1",
        "-Duser.home=" + folder,
        "-jar",
        plugins.resolve("org.eclipse.equinox.launcher.jar"),
        "-nosplash",
        "-consoleLog");
  }

  /** Adds the robot's bundle, behind p2's back. */
  void addRobot() throws Exception {
    Path jar = folder.resolve("robot.jar");
    try (Builder bnd = new Builder()) {
      Path classes = JARS.resolveSibling("test-classes");
      bnd.addClasspath(classes.toFile());
      bnd.setBundleSymbolicName("robot;singleton:=true");
      bnd.setPrivatePackage("dev.shunter.test.eclipse.robot");
      bnd.setImportPackage("dev.shunter.*, org.osgi.framework");
      bnd.setProperty("Require-Bundle", "org.eclipse.ui, org.eclipse.core.runtime");
      bnd.setIncludeResource("plugin.xml=" + classes.resolve("robot.xml"));
      bnd.setProperty("Bundle-ActivationPolicy", "lazy");
      bnd.build().write(jar.toFile());
    }
    Files.writeString(
        home.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"),
        "robot,0.0.0," + jar.toUri() + ",4,false\n",
        StandardOpenOption.APPEND);
  }

  /** Starts the IDE on a screen of its own. */
  Running start(Path workspace) {
    Stream<Object> screen = Stream.of("-a", "-s", "-screen 0 1280x800x24 -nolisten tcp", JAVA);
    Stream<Object> own =
        Stream.of(
            "-install", home, "-configuration", home.resolve("configuration"), "-data", workspace);
    return Migrate.in(folder)
        .program(Path.of("xvfb-run"))
        .env("NO_AT_BRIDGE", 1)
        .env("GDK_BACKEND", "x11")
        .start(Stream.of(screen, launcher(), own).flatMap(part -> part).toArray());
  }
}
