package dev.shunter.test.eclipse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.Monitor;
import dev.shunter.api.Offering;
import dev.shunter.api.PlanRequest;
import dev.shunter.api.Planner;
import dev.shunter.api.format.Formats;
import dev.shunter.api.format.Input;
import dev.shunter.api.format.LayoutPair;
import dev.shunter.harness.Await;
import dev.shunter.harness.Project;
import dev.shunter.model.Plan;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.eclipse.osgi.launch.EquinoxFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;
import org.w3c.dom.Node;

/**
 * Installs what the p2 site's feature asks for into Equinox. As in Eclipse, only SCR is started by
 * hand; Shunter's bundles must come to life by themselves.
 */
class EquinoxTest {
  private static final List<String> ECLIPSE_BRINGS =
      List.of(
          "org.osgi.util.function",
          "org.osgi.util.promise",
          "org.osgi.service.component",
          "org.apache.felix.scr");
  private static final String STORAGES = "dev.shunter.storages";
  private static final String VIEW = "dev.shunter.workbench";
  private static final List<Bundle> FEATURE = new ArrayList<>();

  @TempDir static Path storage;
  private static Framework equinox;

  @BeforeAll
  static void install() throws Exception {
    equinox =
        new EquinoxFactory()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    storage.toString(),
                    Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                    sharedPackages()));
    equinox.start();
    BundleContext context = equinox.getBundleContext();
    for (String name : ECLIPSE_BRINGS) {
      context
          .installBundle(
              Project.distribution().resolve("bundles/base/" + name + ".jar").toUri().toString())
          .start();
    }
    try (FileSystem site = FileSystems.newFileSystem(Installation.SITE)) {
      for (String plugin : plugins(site)) {
        FEATURE.add(context.installBundle(plugin, Files.newInputStream(site.getPath(plugin))));
      }
    }
    equinox.adapt(FrameworkWiring.class).resolveBundles(null);
    for (Bundle bundle : FEATURE) {
      Await.until("the components of " + bundle, () -> hasAServiceForEachComponent(bundle));
    }
  }

  private static boolean hasAServiceForEachComponent(Bundle bundle) {
    String components = bundle.getHeaders().get("Service-Component");
    ServiceReference<?>[] services = bundle.getRegisteredServices();
    // A storage exists only once it is configured.
    return components == null
        || STORAGES.equals(bundle.getSymbolicName())
        || (services != null && services.length >= components.split(",", -1).length);
  }

  /** Has the framework export model and api too, so that the test can call their services. */
  private static String sharedPackages() throws IOException {
    List<String> exports = new ArrayList<>();
    for (Class<?> type : List.of(Plan.class, Planner.class)) {
      URL jar = type.getProtectionDomain().getCodeSource().getLocation();
      exports.add(
          manifest(Path.of(URI.create(jar.toString())))
              .getMainAttributes()
              .getValue(Constants.EXPORT_PACKAGE));
    }
    return String.join(",", exports);
  }

  /** Returns the files of the units that the feature requires, as p2 finds them. */
  private static List<String> plugins(FileSystem site) throws Exception {
    String query = "//unit[@id='dev.shunter.feature.feature.group']/requires/required[not(filter)]";
    List<String> files = new ArrayList<>();
    try (FileSystem content = FileSystems.newFileSystem(site.getPath("content.jar"));
        InputStream xml = Files.newInputStream(content.getPath("content.xml"))) {
      Node units = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(xml);
      for (Node required :
          XPathFactory.newInstance()
              .newXPath()
              .evaluateExpression(query, units, XPathNodes.class)) {
        String name = required.getAttributes().getNamedItem("name").getNodeValue();
        String range = required.getAttributes().getNamedItem("range").getNodeValue();
        files.add("plugins/" + name + "_" + range.substring(1, range.indexOf(',')) + ".jar");
      }
    }
    return files;
  }

  private static Manifest manifest(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      return file.getManifest();
    }
  }

  @AfterAll
  static void stop() throws Exception {
    equinox.stop();
    equinox.waitForStop(0);
  }

  private static <T> T service(Class<T> type) {
    BundleContext context = equinox.getBundleContext();
    return context.getService(context.getServiceReference(type));
  }

  @Test
  void everyAlgorithmPlansThroughThePlannerService() {
    LayoutPair layouts =
        service(Formats.class)
            .readLayouts(
                Input.of(Project.example("current.json")),
                Input.of(Project.example("target.csv")),
                Monitor.NONE);
    Planner planner = service(Planner.class);
    PlanRequest.Builder request = PlanRequest.builder(layouts.current(), layouts.target());
    Await.until("all algorithms", () -> planner.algorithms().size() == 14);
    assertEquals(3, planner.plan(request.build(), Monitor.NONE).schedule().rounds());
    for (Offering algorithm : planner.algorithms()) {
      Plan plan = planner.plan(request.algorithm(algorithm.name()).build(), Monitor.NONE);
      assertTrue(plan.schedule().copies().count() >= 7, algorithm.name());
    }
  }

  @Test
  void theFeatureHasTheDistributionsBundlesAndOnlyTheViewNeedsAWorkbench() throws IOException {
    Set<String> expected = new TreeSet<>();
    try (Stream<Path> jars = Files.list(Project.distribution().resolve("bundles/core"))) {
      for (Path jar : jars.toList()) {
        expected.add(manifest(jar).getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME));
      }
    }
    expected.removeAll(Set.of("dev.shunter.shell", "picocli"));
    expected.addAll(Set.of("dev.shunter.views", STORAGES, VIEW, "org.apache.felix.configadmin"));
    assertEquals(expected, new TreeSet<>(FEATURE.stream().map(Bundle::getSymbolicName).toList()));
    for (Bundle bundle : FEATURE) {
      assertEquals(
          !VIEW.equals(bundle.getSymbolicName()),
          bundle.adapt(BundleWiring.class) != null,
          bundle + " is resolved");
    }
  }
}
