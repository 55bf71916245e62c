package dev.shunter.shell.internal;

import java.util.List;
import java.util.concurrent.Callable;
import org.apache.karaf.shell.api.console.Command;
import org.apache.karaf.shell.api.console.Completer;
import org.apache.karaf.shell.api.console.Parser;
import org.apache.karaf.shell.api.console.Registry;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.api.console.SessionFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/**
 * Teaches Karaf's prompts to complete the commands. In other containers it is never loaded.
 *
 * <p>Karaf discards what Gogo's table offers, and gives a Gogo command no completer. But it asks
 * the completer of every command in its registry about every line, so one more entry, {@code
 * migrate:*}, answers for all. It is registered through a factory, which Karaf neither runs nor
 * hides by role.
 */
@Component(service = {})
public final class KarafCompletion implements Command {
  private final Callable<Command> factory = () -> this;
  private final Completer completer;
  private final Registry registry;

  @Activate
  public KarafCompletion(BundleContext context, @Reference SessionFactory sessions) {
    completer = new KarafCompleter(context);
    registry = sessions.getRegistry();
  }

  @Activate
  void register() {
    registry.register(factory, Command.class);
  }

  @Deactivate
  void unregister() {
    registry.unregister(factory);
  }

  @Override
  public String getScope() {
    return "migrate";
  }

  @Override
  public String getName() {
    return "*";
  }

  @Override
  public String getDescription() {
    return "Plan and carry out data migrations. Tab completes flags, names and files.";
  }

  @Override
  public Completer getCompleter(boolean scoped) {
    return completer;
  }

  @Override
  public @Nullable Parser getParser() {
    return null;
  }

  @Override
  public Object execute(Session session, List<Object> arguments) {
    throw new UnsupportedOperationException("migrate:* only completes the other commands");
  }
}
