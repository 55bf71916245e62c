package dev.shunter.test.felix;

import static dev.shunter.test.felix.Texts.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.Monitor;
import dev.shunter.api.Offering;
import dev.shunter.api.PlanRequest;
import dev.shunter.api.Planner;
import dev.shunter.api.format.Formats;
import dev.shunter.api.format.Input;
import dev.shunter.api.format.LayoutPair;
import dev.shunter.harness.Await;
import dev.shunter.harness.Felix;
import dev.shunter.harness.Project;
import dev.shunter.model.Plan;
import dev.shunter.model.ShunterException;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;

/** Algorithms come and go in a running Felix. */
class HotSwapTest {
  private static final String PLAN = "migrate:plan " + Layouts.FILES + " --algorithm probe";

  @TempDir Path folder;
  private Felix felix;
  private Planner planner;

  @BeforeEach
  void boot() throws Exception {
    Layouts.writeTo(folder);
    felix = Felix.boot(folder);
    planner = felix.service(Planner.class);
  }

  @AfterEach
  void stop() {
    felix.close();
  }

  @Test
  void followsTheDeployFolder() throws IOException {
    assertHas(felix.execute(PLAN).expect(2).err(), "unknown algorithm", "probe");

    AddOn.VALID.writeTo(felix.deploy(), 1);
    awaitProbe("1.0.0");
    assertHas(felix.execute(PLAN).expect(0).out(), "4 rounds");
    assertHas(felix.execute("migrate:algorithms").out(), "probe", AddOn.BUNDLE);

    Path jar = AddOn.THROWS.writeTo(felix.deploy(), 2);
    awaitProbe("2.0.0");
    assertHas(felix.execute(PLAN).expect(1).err(), "the probe broke");

    Files.delete(jar);
    awaitProbe("");
    assertHas(felix.execute(PLAN).expect(2).err(), "unknown algorithm");
  }

  @Test
  void removalEndsARunningPlanByName() throws Exception {
    Bundle bundle = felix.install(AddOn.WAITS.writeTo(folder, 1));
    CompletableFuture<Plan> running = startPlanning();
    bundle.uninstall();
    assertWithdrawn(running);
    felix.execute("migrate:plan " + Layouts.FILES).expect(0);
  }

  @Test
  void replacementNeverTakesOverARunningPlan() throws Exception {
    Bundle bundle = felix.install(AddOn.WAITS.writeTo(folder, 1));
    CompletableFuture<Plan> running = startPlanning();
    AddOn.VALID.writeTo(folder, 2);
    bundle.update();
    assertWithdrawn(running);
    assertHas(felix.execute(PLAN).expect(0).out(), "4 rounds");
  }

  @Test
  void otherAlgorithmsComeAndGoWithoutDisturbingARunningPlan() throws Exception {
    Bundle bundle = felix.install(AddOn.WAITS.writeTo(folder, 1));
    CompletableFuture<Plan> running = startPlanning();
    Bundle other = felix.install(Project.firstFit());
    felix.execute("migrate:plan " + Layouts.FILES + " --algorithm first-fit").expect(0);
    other.uninstall();
    assertFalse(running.isDone());
    bundle.stop();
    assertWithdrawn(running);
  }

  @Test
  void compareListsAddOnsAndOutlivesABrokenOne() throws Exception {
    felix.install(Project.firstFit());
    felix.install(AddOn.THROWS.writeTo(folder, 1));
    String table = felix.execute("migrate:compare " + Layouts.FILES).expect(0).out();
    assertTrue(Pattern.compile("(?m)^first-fit +\\d+ +\\d\\.\\d\\d").matcher(table).find(), table);
    assertTrue(Pattern.compile("(?m)^probe +.*the probe broke").matcher(table).find(), table);
  }

  @Test
  void keepsNoClassLoaderAfterAHundredSwaps() throws Exception {
    List<AddOn> kinds = List.of(AddOn.VALID, AddOn.THROWS, AddOn.INVALID, AddOn.WAITS);
    List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
    Bundle bundle = felix.install(AddOn.VALID.writeTo(folder, 0));
    for (int swap = 0; swap < 100; swap++) {
      AddOn kind = kinds.get(swap % kinds.size());
      loaders.add(new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader()));
      AddOn next = kinds.get((swap + 1) % kinds.size());
      if (kind == AddOn.WAITS) {
        CompletableFuture<Plan> running = startPlanning();
        next.writeTo(folder, swap + 1);
        bundle.update();
        assertWithdrawn(running);
      } else {
        felix.execute(PLAN).expect(kind == AddOn.VALID ? 0 : 1);
        Path jar = next.writeTo(folder, swap + 1);
        bundle.uninstall();
        bundle = felix.install(jar);
      }
    }
    assertEquals("100.0.0", probeVersion());
    Await.until(
        "all old class loaders to be collected",
        () -> {
          System.gc();
          return loaders.stream().allMatch(loader -> loader.get() == null);
        });
  }

  /** Returns once the probe is inside its call. */
  private CompletableFuture<Plan> startPlanning() {
    LayoutPair layouts =
        felix
            .service(Formats.class)
            .readLayouts(
                Input.of(folder.resolve("now.json")),
                Input.of(folder.resolve("then.json")),
                Monitor.NONE);
    PlanRequest request =
        PlanRequest.builder(layouts.current(), layouts.target()).algorithm("probe").build();
    CountDownLatch inside = new CountDownLatch(1);
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(String stage, double fraction) {
            if (stage.contains("probing")) {
              inside.countDown();
            }
          }
        };
    CompletableFuture<Plan> plan =
        CompletableFuture.supplyAsync(
            () -> planner.plan(request, monitor), task -> new Thread(task).start());
    Await.until("the probe to run", () -> inside.getCount() == 0 || plan.isDone());
    assertFalse(plan.isDone());
    return plan;
  }

  private static void assertWithdrawn(CompletableFuture<Plan> plan) {
    Await.until("the plan to end", plan::isDone);
    Throwable failure = assertThrows(CompletionException.class, plan::join).getCause();
    assertHas(assertInstanceOf(ShunterException.class, failure).getMessage(), "probe", "withdrawn");
  }

  private void awaitProbe(String version) {
    Await.until("probe " + version, () -> probeVersion().equals(version));
  }

  private String probeVersion() {
    return planner.algorithms().stream()
        .filter(offering -> offering.name().equals("probe"))
        .map(Offering::version)
        .collect(Collectors.joining());
  }
}
