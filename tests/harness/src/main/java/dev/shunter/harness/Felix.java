package dev.shunter.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shunter.launcher.Container;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarFile;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;

/**
 * The distribution, booted inside the test's JVM. The system bundle exports the model and the API
 * from the test's class path, so that a test can call services and register its own.
 */
public final class Felix implements AutoCloseable {
  private static final List<String> SHARED = List.of("shunter-model.jar", "shunter-api.jar");
  private static final String GOGO = "org.apache.felix.service.command.";

  private final Container container;
  private final Path directory;

  private Felix(Container container, Path directory) {
    this.container = container;
    this.directory = directory;
  }

  /** Boots it. Commands run in the directory, and its subfolder {@code deploy} is watched. */
  public static Felix boot(Path directory)
      throws IOException, BundleException, InterruptedException {
    Path home = Project.distribution();
    Container.Builder setup = Container.builder(home).managed().watch(directory.resolve("deploy"));
    List<String> exports = new ArrayList<>();
    for (String name : SHARED) {
      try (JarFile jar = new JarFile(home.resolve("bundles/core").resolve(name).toFile())) {
        exports.add(jar.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE));
      }
      setup.omit(name);
    }
    setup.property(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, String.join(",", exports));
    return new Felix(setup.start(), directory);
  }

  /** Returns the context of the system bundle. */
  public BundleContext context() {
    return container.context();
  }

  /** Returns the watched folder. */
  public Path deploy() {
    return directory.resolve("deploy");
  }

  /** Returns a service whose interface belongs to the API. */
  public <T> T service(Class<T> type) {
    return type.cast(service(type.getName()));
  }

  /** Installs and starts a bundle. */
  public Bundle install(Path jar) throws BundleException {
    Bundle bundle = context().installBundle(jar.toUri().toString());
    bundle.start();
    return bundle;
  }

  /** Runs a line such as {@code migrate:plan a.json b.json} in a new Gogo session. */
  public Result execute(String line) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Object gogo = service(GOGO + "CommandProcessor");
    try {
      ClassLoader loader = gogo.getClass().getClassLoader();
      Class<?> type = loader.loadClass(GOGO + "CommandSession");
      try (AutoCloseable session =
          (AutoCloseable)
              loader
                  .loadClass(GOGO + "CommandProcessor")
                  .getMethod(
                      "createSession", InputStream.class, OutputStream.class, OutputStream.class)
                  .invoke(gogo, InputStream.nullInputStream(), out, err)) {
        type.getMethod("currentDir", Path.class).invoke(session, directory);
        type.getMethod("execute", CharSequence.class).invoke(session, line);
        Object status = type.getMethod("get", String.class).invoke(session, "status");
        return new Result(
            status instanceof Integer code ? code : 0, out.toString(UTF_8), err.toString(UTF_8));
      }
    } catch (InvocationTargetException failure) {
      throw new IllegalStateException(line + " failed in Gogo", failure.getCause());
    } catch (Exception failure) {
      throw new IllegalStateException("cannot reach Gogo", failure);
    }
  }

  @Override
  public void close() {
    container.close();
  }

  private Object service(String type) {
    ServiceReference<?> reference = context().getServiceReference(type);
    return context().getService(Objects.requireNonNull(reference, "no service " + type));
  }
}
