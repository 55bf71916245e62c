package dev.shunter.launcher;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.SynchronousBundleListener;

/** Reports a bundle that fails to start once, though FileInstall retries it on every change. */
final class FailedStarts {
  private static final int ANEW = BundleEvent.UPDATED | BundleEvent.UNINSTALLED;
  private static final Set<String> REPORTED = ConcurrentHashMap.newKeySet();

  private FailedStarts() {}

  /** Has a bundle reported again after it is replaced. */
  static void watch(BundleContext context) {
    SynchronousBundleListener forget =
        event -> {
          if ((event.getType() & ANEW) != 0) {
            REPORTED.remove(event.getBundle().getLocation());
          }
        };
    context.addBundleListener(forget);
  }

  static void report(String location, String message, @Nullable Throwable failure) {
    if (REPORTED.add(location)) {
      Warnings.print(message, failure);
    }
  }
}
