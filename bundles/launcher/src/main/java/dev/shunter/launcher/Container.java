package dev.shunter.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.function.ToIntFunction;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.startlevel.FrameworkStartLevel;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * A running Felix with the distribution's bundles and the add-ons.
 *
 * <p>Nothing is waited for, so nothing can race or hang: SCR registers a bundle's components before
 * its {@code start} returns. Configuration is loaded before the product starts, and add-ons start
 * after it, just as if they had been deployed later.
 */
public final class Container implements AutoCloseable {
  /** A migration that the console runs may take a minute to wind down. */
  private static final long STOP_MILLIS = 70_000;

  private final Framework framework;
  private final Storage storage;

  private Container(Framework framework, Storage storage) {
    this.framework = framework;
    this.storage = storage;
  }

  /** Starts to describe a container for the distribution in a folder. */
  public static Builder builder(Path home) {
    return new Builder(home);
  }

  /** Returns the context of the system bundle. */
  public BundleContext context() {
    return framework.getBundleContext();
  }

  /** Tells whether nothing has stopped the framework yet. */
  boolean active() {
    return framework.getState() == Bundle.ACTIVE;
  }

  /** Calls one of the shell bundle's entry points and returns its exit code. */
  int enter(String entry, List<String> words) {
    List<ServiceReference<?>> found =
        references(ToIntFunction.class.getName(), "(shunter.entry=" + entry + ")");
    if (found.isEmpty()) {
      throw LaunchException.failure("the bundle dev.shunter.shell is not running");
    }
    @SuppressWarnings("unchecked") // the property says which function it is
    ToIntFunction<List<String>> function =
        (ToIntFunction<List<String>>) context().getService(found.get(0));
    return function.applyAsInt(words);
  }

  /** Returns the services of a type that match a filter. */
  List<ServiceReference<?>> references(String type, String filter) {
    try {
      ServiceReference<?>[] found = context().getAllServiceReferences(type, filter);
      return found == null ? List.of() : Arrays.asList(found);
    } catch (InvalidSyntaxException wrong) {
      throw new IllegalArgumentException(wrong);
    }
  }

  /** Waits until something stops the framework, or this thread is interrupted. Returns 0. */
  int awaitStop() {
    try {
      framework.waitForStop(0);
    } catch (InterruptedException signalled) {
      Thread.currentThread().interrupt();
    }
    return 0;
  }

  /** Stops the framework and removes its storage. */
  @Override
  public void close() {
    try {
      framework.stop();
      framework.waitForStop(STOP_MILLIS);
    } catch (BundleException failure) {
      Warnings.print("Felix did not stop cleanly", failure);
    } catch (InterruptedException impatient) {
      Thread.currentThread().interrupt();
    } finally {
      storage.close();
    }
  }

  /** Collects what a container runs with. */
  public static final class Builder {
    private final Path home;
    private final Map<String, String> properties = new HashMap<>();
    private final WatchedFolders watched = new WatchedFolders();
    private final List<String> frontEnds = new ArrayList<>();
    private final Set<String> omitted = new HashSet<>();
    private boolean managed;

    private Builder(Path home) {
      this.home = home;
      properties.put("felix.cache.locking", "false");
      // Failures to start are reported here, in one line each.
      properties.put("felix.log.level", "0");
      properties.put("felix.resolver.parallelism", "1");
    }

    /** Sets a framework property. */
    public Builder property(String name, String value) {
      properties.put(name, value);
      return this;
    }

    /** Takes add-on bundles and configuration files from a folder. */
    public Builder watch(Path folder) {
      watched.add(folder);
      return this;
    }

    /**
     * Runs Configuration Admin, Metatype, FileInstall and the {@code felix:} commands even if the
     * watched folders are empty now.
     */
    public Builder managed() {
      managed = true;
      return this;
    }

    /** Leaves out a bundle, by its file name, whose packages the system bundle exports instead. */
    public Builder omit(String fileName) {
      omitted.add(fileName);
      return this;
    }

    /** Starts the bundles of one more folder under {@code bundles}, after all the others. */
    Builder frontEnd(String group) {
      frontEnds.add(group);
      return managed();
    }

    /** Returns the container once all of its components are registered. */
    public Container start() throws IOException, BundleException, InterruptedException {
      boolean watching = managed || watched.holdFiles();
      Storage storage = Storage.create(!watching);
      Map<String, String> all = new HashMap<>(properties);
      all.put(Constants.FRAMEWORK_STORAGE, storage.path().resolve("felix").toString());
      Container container = null;
      boolean started = false;
      try {
        if (watching) {
          all.putAll(watched.prepare(storage.path(), managed));
        }
        FrameworkFactory factory =
            ServiceLoader.load(FrameworkFactory.class).findFirst().orElseThrow();
        container = new Container(factory.newFramework(all), storage);
        boot(container.framework, watching);
        started = true;
        return container;
      } finally {
        if (container == null) {
          storage.close();
        } else if (!started) {
          container.close();
        }
      }
    }

    private void boot(Framework framework, boolean watching)
        throws BundleException, InterruptedException {
      framework.start();
      BundleContext context = framework.getBundleContext();
      List<Bundle> base = install(context, "base");
      List<Bundle> product = install(context, "core");
      List<Bundle> last = new ArrayList<>();
      if (watching) {
        base.addAll(install(context, "admin"));
      }
      for (String group : frontEnds) {
        last.addAll(install(context, group));
      }
      int own = context.getBundles().length;
      // One resolution for all costs less than one for each. Starting names any that fails.
      framework.adapt(FrameworkWiring.class).resolveBundles(null);
      startAll(base);
      startAll(product);
      if (watching) {
        CountDownLatch reached = new CountDownLatch(1);
        framework
            .adapt(FrameworkStartLevel.class)
            .setStartLevel(WatchedFolders.START_LEVEL, event -> reached.countDown());
        reached.await();
        List<Bundle> bundles = Arrays.asList(context.getBundles());
        Lacks lacks = new Lacks(context);
        lacks.watch();
        FailedStarts.watch(context);
        startAll(bundles.stream().skip(own).filter(addOn -> !lacks.report(addOn)).toList());
      }
      startFrontEnds(last);
    }

    /** JLine finds its terminal through the context class loader, and else falls back to none. */
    private static void startFrontEnds(List<Bundle> bundles) {
      Thread thread = Thread.currentThread();
      ClassLoader before = thread.getContextClassLoader();
      try {
        for (Bundle bundle : bundles) {
          startAll(List.of(bundle));
          if (bundle.getSymbolicName().equals("org.jline") && bundle.getState() == Bundle.ACTIVE) {
            thread.setContextClassLoader(bundle.adapt(BundleWiring.class).getClassLoader());
          }
        }
      } finally {
        thread.setContextClassLoader(before);
      }
    }

    /** Installs by reference, which copies nothing. */
    private List<Bundle> install(BundleContext context, String group) throws BundleException {
      File folder = home.resolve("bundles").resolve(group).toFile();
      File[] jars = folder.listFiles();
      if (jars == null) {
        throw LaunchException.failure("cannot read " + folder + "; unpack the package again");
      }
      Arrays.sort(jars);
      List<Bundle> bundles = new ArrayList<>();
      for (File jar : jars) {
        if (jar.getName().endsWith(".jar") && !omitted.contains(jar.getName())) {
          bundles.add(context.installBundle("reference:" + jar.toURI()));
        }
      }
      return bundles;
    }

    /** One bundle that cannot start leaves the commands that do not need it working. */
    private static void startAll(List<Bundle> bundles) {
      for (Bundle bundle : bundles) {
        try {
          if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
            // Storage lasts for one run, so there is no use in writing down that it was started.
            bundle.start(Bundle.START_TRANSIENT);
          }
        } catch (BundleException failure) {
          FailedStarts.report(
              bundle.getLocation(), bundle.getSymbolicName() + " cannot start", failure);
        }
      }
    }
  }
}
