package dev.shunter.shell.internal;

import dev.shunter.model.ShunterException;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** The commands that are registered at one moment. None is activated until it is used. */
final class Commands {
  /** The service property that names a command which only the launcher runs. */
  static final String MODE = "shunter.mode";

  private static final String FUNCTION = "osgi.command.function";

  private final BundleContext context;
  private final Map<String, ServiceReference<?>> byName = new TreeMap<>();

  /** Finds the commands of a shell. */
  Commands(BundleContext context) {
    this.context = context;
    find(FUNCTION);
  }

  /** Finds the commands of the command line. */
  static Commands withModes(BundleContext context) {
    Commands commands = new Commands(context);
    commands.find(MODE);
    return commands;
  }

  private void find(String property) {
    try {
      for (ServiceReference<?> reference :
          context.getServiceReferences(ShellCommand.class, "(" + property + "=*)")) {
        byName.put(String.valueOf(reference.getProperty(property)), reference);
      }
    } catch (InvalidSyntaxException impossible) {
      throw new IllegalStateException("the filters are fixed", impossible);
    }
  }

  /** Returns a command's name without its scope. */
  static String bare(String word) {
    return word.replaceFirst("^migrate:", "");
  }

  /** Returns the names, in order. */
  Set<String> names() {
    return byName.keySet();
  }

  /** Does something with one of the {@link #names}. */
  <T> T using(String name, Function<ShellCommand<?>, T> use) {
    ServiceReference<?> reference = Objects.requireNonNull(byName.get(name));
    if (!(context.getService(reference) instanceof ShellCommand<?> command)) {
      throw new ShunterException("the command " + name + " failed to start");
    }
    try {
      return use.apply(command);
    } finally {
      context.ungetService(reference);
    }
  }
}
