package dev.shunter.storages.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.PlanRequest;
import dev.shunter.api.Planner;
import dev.shunter.api.apply.PlanExecutor;
import dev.shunter.api.format.Display;
import dev.shunter.api.format.Formats;
import dev.shunter.api.storage.ConfiguredStorage;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import dev.shunter.model.ShunterException;
import dev.shunter.storages.ManagedMigration;
import dev.shunter.storages.ManagedStorage;
import dev.shunter.storages.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.Constants;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;

/**
 * One factory configuration. A wrong one is still offered, and says what is wrong when it is used.
 */
@Component(
    service = {ConfiguredStorage.class, ManagedStorage.class},
    configurationPid = ConfiguredStorage.FACTORY_PID,
    configurationPolicy = ConfigurationPolicy.REQUIRE,
    immediate = true)
@Designate(ocd = StorageConfig.class, factory = true)
public final class DefaultStorage implements ManagedStorage {
  private static final Pattern ID = Pattern.compile("\\d{8}-\\d{6}-\\p{XDigit}{8}");
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss-", Locale.ROOT).withZone(ZoneOffset.UTC);

  private final Formats formats;
  private final String journals;
  private final Site site;

  /** The one object of each migration, by its id. Guarded by itself. */
  private final NavigableMap<String, DefaultMigration> known = new TreeMap<>();

  /** Creates the service, without touching the storage. */
  @Activate
  public DefaultStorage(
      @Reference PlanExecutor executor,
      @Reference Planner planner,
      @Reference Formats formats,
      StorageConfig config,
      Map<String, ?> properties) {
    this.formats = formats;
    journals = config.journals().strip();
    String pid = String.valueOf(properties.get(Constants.SERVICE_PID));
    String name =
        config.name().isBlank() ? pid.substring(pid.indexOf('~') + 1) : config.name().strip();
    site =
        new Site(
            name,
            new Settings(name, config, properties, executor),
            new Secrets(config),
            executor,
            planner,
            new Turns());
  }

  /** A mover has copies to cancel and settings to restore, and needs its bundle for that. */
  @Deactivate
  void close() {
    site.turns().close();
  }

  @Override
  public String name() {
    return site.name();
  }

  @Override
  public String system() {
    return site.settings().system();
  }

  @Override
  public Layout scan(Monitor monitor) {
    return site.secrets()
        .guard(monitor, own -> site.executor().scan(site.settings().forScan(), own));
  }

  @Override
  public boolean canApply() {
    return !journals.isEmpty();
  }

  @Override
  public ManagedMigration prepare(PlanRequest planning) {
    if (!canApply()) {
      throw new ShunterException("migrations are not allowed on " + name());
    }
    Proposal proposal = Proposal.of(planning, formats);
    List<DefaultMigration> stopped =
        all().stream().filter(each -> each.status().state() == Status.State.STOPPED).toList();
    for (DefaultMigration earlier : stopped) {
      if (earlier.began(proposal)) {
        return earlier;
      }
    }
    String id =
        STAMP.format(Instant.now()) + HexFormat.of().toHexDigits(new SecureRandom().nextInt());
    return new DefaultMigration(
        site,
        folder().resolve(id),
        proposal,
        stopped.stream().map(DefaultMigration::id).toList(),
        this::enrol);
  }

  private void enrol(DefaultMigration migration) {
    synchronized (known) {
      known.put(migration.id(), migration);
    }
  }

  @Override
  public List<ManagedMigration> migrations() {
    return List.copyOf(all());
  }

  private List<DefaultMigration> all() {
    if (!canApply()) {
      return List.of();
    }
    Path folder = folder();
    synchronized (known) {
      List<String> ids = ids(folder);
      for (String id : ids) {
        known.computeIfAbsent(
            id,
            found -> new DefaultMigration(site, folder.resolve(id), null, List.of(), this::enrol));
      }
      known.values().removeIf(each -> !ids.contains(each.id()) && site.turns().of(each).isEmpty());
      return List.copyOf(known.descendingMap().values());
    }
  }

  private static List<String> ids(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .map(entry -> entry.getFileName().toString())
          .filter(ID.asMatchPredicate())
          .toList();
    } catch (NoSuchFileException noneYet) {
      return List.of();
    } catch (IOException failure) {
      throw new ShunterException(
          folder + ": cannot list the journals: " + Display.reason(failure), failure);
    }
  }

  /** Storages may share a folder of journals, so each has its own below it. */
  private Path folder() {
    try {
      return Path.of(journals).toAbsolutePath().resolve(site.settings().checkedName());
    } catch (InvalidPathException wrong) {
      throw new InputException(
          "the journals of " + name() + " have no valid path: " + wrong.getReason());
    }
  }
}
