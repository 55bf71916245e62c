package dev.shunter.test.felix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.MigrationAlgorithm;
import dev.shunter.api.Planner;
import dev.shunter.harness.Await;
import dev.shunter.harness.Felix;
import dev.shunter.harness.Project;
import dev.shunter.model.InputException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;

/** The planner's defaults through Configuration Admin and Metatype, in real Felix. */
class ConfigurationTest {
  private static final String PID = "dev.shunter.planner";
  private static final String PLAN = "migrate:plan current.json target.json";

  @TempDir static Path directory;
  private static Felix felix;
  private static Planner planner;

  @BeforeAll
  static void boot() throws Exception {
    for (String name : List.of("current.json", "target.json")) {
      Files.copy(Project.example(name), directory.resolve(name));
    }
    felix = Felix.boot(directory);
    planner = felix.service(Planner.class);
  }

  @AfterAll
  static void stop() {
    felix.close();
  }

  @AfterEach
  void removeTheConfiguration() throws Exception {
    if (!Files.deleteIfExists(file())) {
      call(configuration(), "delete");
    }
    awaitAlgorithm("auto"::equals);
  }

  @Test
  void defaultsTakeEffectWithoutARestartAndFlagsOverrideThem() throws Exception {
    configure(Map.of("algorithm", "weighted-matching", "max-parallel", 1, "rate", "2kB"));
    awaitAlgorithm("weighted-matching"::equals);
    assertSame(planner, felix.service(Planner.class));
    assertEquals(2000, planner.defaultLimits().rate().orElseThrow());
    assertContains(felix.execute(PLAN).expect(0).out(), "7 rounds", "algorithm weighted-matching");
    assertContains(
        felix.execute(PLAN + " --algorithm auto --max-parallel 2").expect(0).out(),
        "4 rounds",
        "algorithm auto");
  }

  @Test
  void aFileInTheWatchedFolderConfiguresThePlanner() throws Exception {
    Path draft =
        Files.writeString(directory.resolve("draft"), "algorithm=kkw\nstreams=3\nduplex=true\n");
    Files.move(draft, file());
    awaitAlgorithm("kkw"::equals);
    assertEquals(3, planner.defaultLimits().streams());
    assertTrue(planner.defaultLimits().duplex());
  }

  @Test
  void aWrongConfigurationStopsPlanningUntilItIsMended() throws Exception {
    configure(Map.of("streams", "many"));
    awaitAlgorithm(answer -> answer.startsWith("configuration"));
    assertContains(
        felix.execute(PLAN).expect(2).err(),
        "configuration dev.shunter.planner: streams must be a whole number, not 'many'");
    configure(Map.of("algorithm", "atuo"));
    awaitAlgorithm("atuo"::equals);
    assertContains(
        felix.execute(PLAN).expect(2).err(),
        "unknown algorithm 'atuo', the default in configuration dev.shunter.planner");
    configure(Map.of("algorithm", "weighted-matching"));
    awaitAlgorithm("weighted-matching"::equals);
    felix.execute(PLAN).expect(0);
  }

  @Test
  void metatypeDescribesEachKeyWithADefaultThatThePlannerAccepts() throws Exception {
    Bundle bundle = FrameworkUtil.getBundle(planner.getClass());
    Object information =
        call(
            service("org.osgi.service.metatype.MetaTypeService"), "getMetaTypeInformation", bundle);
    Object definition = call(information, "getObjectClassDefinition", PID, null);
    Map<String, Object> form = new TreeMap<>();
    for (Object attribute : (Object[]) call(definition, "getAttributeDefinitions", -1)) {
      String[] values = (String[]) call(attribute, "getDefaultValue");
      form.put((String) call(attribute, "getID"), values == null ? "" : String.join("", values));
    }
    assertEquals(
        "{algorithm=auto, duplex=false, max-parallel=0, rate=, streams=1}", form.toString());
    form.put("algorithm", "item-by-item");
    configure(form);
    awaitAlgorithm("item-by-item"::equals);
    assertTrue(planner.defaultLimits().maxParallel().isEmpty());
  }

  @Test
  void onlyTheChosenAlgorithmIsLoaded() throws Exception {
    felix.execute(PLAN).expect(0);
    assertNotNull(algorithm("auto").getUsingBundles());
    assertNull(algorithm("unweighted-matching").getUsingBundles());
  }

  private static ServiceReference<?> algorithm(String name) throws Exception {
    return felix
        .context()
        .getServiceReferences(MigrationAlgorithm.class, "(shunter.name=" + name + ")")
        .iterator()
        .next();
  }

  private static Path file() {
    return felix.deploy().resolve(PID + ".cfg");
  }

  /** Waits for the default algorithm, or else the complaint about it, to pass a test. */
  private static void awaitAlgorithm(Predicate<String> expected) {
    Await.until(
        "the configuration to arrive",
        () -> {
          try {
            return expected.test(planner.defaultAlgorithm());
          } catch (InputException wrong) {
            return expected.test(wrong.getMessage());
          }
        });
  }

  private static void assertContains(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), text);
    }
  }

  private static void configure(Map<String, Object> values) throws Exception {
    call(configuration(), "update", FrameworkUtil.asDictionary(new TreeMap<>(values)));
  }

  private static Object configuration() throws Exception {
    return call(service("org.osgi.service.cm.ConfigurationAdmin"), "getConfiguration", PID, "?");
  }

  private static Object service(String type) throws Exception {
    return felix.context().getService(felix.context().getAllServiceReferences(type, null)[0]);
  }

  /** These services' interfaces live inside the framework, so they are called by name. */
  private static Object call(Object target, String name, Object... arguments) throws Exception {
    Method method =
        Arrays.stream(target.getClass().getMethods())
            .filter(
                one -> one.getName().equals(name) && one.getParameterCount() == arguments.length)
            .findFirst()
            .orElseThrow();
    method.setAccessible(true);
    return method.invoke(target, arguments);
  }
}
