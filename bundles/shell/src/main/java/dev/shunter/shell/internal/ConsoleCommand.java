package dev.shunter.shell.internal;

import dev.shunter.api.apply.PlanExecutor;
import dev.shunter.api.apply.Storage;
import dev.shunter.api.format.Display;
import dev.shunter.api.format.Suggestions;
import dev.shunter.api.storage.ConfiguredStorage;
import dev.shunter.model.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * The flags of {@code migrate console}. The launcher serves the page; this configures the storage
 * that the flags name. It is no command of any shell.
 */
@Component(service = ShellCommand.class, property = Commands.MODE + "=console")
public final class ConsoleCommand extends ShellCommand<ConsoleCommand.Options> {

  @Command(
      name = "console",
      header = "Serve the Web Console on 127.0.0.1 until stopped.",
      description =
          "The user is admin. MIGRATE_PASSWORD sets the password; without it one is made and"
              + " printed. The storage flags of scan and apply give the page one storage, named default.",
      footer = {
        "console --port 9000",
        "console --dir d1=/mnt/disk1 --dir d2=/mnt/disk2 --journals /var/lib/shunter"
      })
  static final class Options extends Flags {
    /** The launcher has read it already. */
    @Option(
        names = "--port",
        paramLabel = "N",
        description = "The port to listen on (8080); 0 takes any free one.")
    int port;

    @Option(
        names = "--journals",
        paramLabel = "DIR",
        description = "Allow migrations on the storage, and keep their journals here.")
    @Nullable Path journals;

    final StorageFlags storage;

    Options(PlanExecutor executor) {
      super(List.of());
      storage = StorageFlags.ofScanAndApply(this, executor);
    }
  }

  private final BundleContext context;
  private final PlanExecutor executor;

  @Activate
  public ConsoleCommand(BundleContext context, @Reference PlanExecutor executor) {
    this.context = context;
    this.executor = executor;
  }

  @Override
  Options options() {
    return new Options(executor);
  }

  @Override
  List<String> choices(String flag) {
    return flag.equals("--storage") ? executor.systems() : List.of();
  }

  @Override
  void run(Options options, Invocation call) throws IOException {
    Storage storage = options.storage.storage(null, call);
    if (!executor.systems().contains(storage.system())) {
      throw new InputException(
          "there is no storage system %s; %s"
              .formatted(
                  Display.quoted(storage.system()),
                  Suggestions.hint(storage.system(), executor.systems())));
    }
    String[] settings =
        storage.settings().stream()
            .flatMap(name -> storage.values(name).stream().map(value -> name + "=" + value))
            .toArray(String[]::new);
    String journals = options.journals == null ? "" : options.journals.toAbsolutePath().toString();
    configure(
        Map.of(
            "name",
            "default",
            "system",
            storage.system(),
            "settings",
            settings,
            "journals",
            journals));
  }

  /** Configuration Admin is named only here, since the other commands run without it. */
  private void configure(Map<String, Object> properties) throws IOException {
    ServiceReference<ConfigurationAdmin> admin =
        context.getServiceReference(ConfigurationAdmin.class);
    try {
      context
          .getService(admin)
          .createFactoryConfiguration(ConfiguredStorage.FACTORY_PID, "?")
          .update(FrameworkUtil.asDictionary(properties));
    } finally {
      context.ungetService(admin);
    }
  }
}
