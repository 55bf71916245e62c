package dev.shunter.test.console;

import dev.shunter.api.MigrationAlgorithm;
import dev.shunter.api.PlanningContext;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** A bundle with the algorithm {@code stall}, which gets half way and then awaits cancellation. */
public final class StallingAddOn implements BundleActivator, MigrationAlgorithm {
  static byte[] jar() throws IOException {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", "stall");
    headers.putValue("Bundle-Activator", StallingAddOn.class.getName());
    headers.putValue("Import-Package", "org.osgi.framework,dev.shunter.api,dev.shunter.model");
    String entry = StallingAddOn.class.getName().replace('.', '/') + ".class";
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes, manifest);
        InputStream code = StallingAddOn.class.getResourceAsStream("/" + entry)) {
      jar.putNextEntry(new JarEntry(entry));
      code.transferTo(jar);
    }
    return bytes.toByteArray();
  }

  @Override
  public void start(BundleContext context) {
    context.registerService(
        MigrationAlgorithm.class,
        this,
        FrameworkUtil.asDictionary(Map.of("shunter.name", "stall")));
  }

  @Override
  public void stop(BundleContext context) {}

  @Override
  public Schedule schedule(Problem problem, PlanningContext context) {
    while (true) {
      context.progress("stalling", 0.5);
      context.checkCancelled();
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
    }
  }
}
