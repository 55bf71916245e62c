package dev.shunter.workbench.internal.work;

import dev.shunter.api.storage.ConfiguredStorage;
import java.io.IOException;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.annotations.RequireConfigurationAdmin;

/** Adds, changes and removes storages in Configuration Admin, for which Eclipse has no editor. */
@RequireConfigurationAdmin
public record Storages(Services services) {
  private static final String NAME = "name";
  private static final String SYSTEM = "system";
  private static final String SETTINGS = "settings";

  /** Starts Configuration Admin, since Eclipse starts only lazy bundles by itself. */
  public static void startAdmin(Bundle own) throws BundleException {
    for (BundleWire wire : own.adapt(BundleWiring.class).getRequiredWires("osgi.implementation")) {
      wire.getProvider().getBundle().start(Bundle.START_TRANSIENT);
    }
  }

  /** Returns the names of the live storages, in order. */
  public List<String> names() {
    return services.all(ConfiguredStorage.class).map(ConfiguredStorage::name).sorted().toList();
  }

  /** Returns the live storage of a name. */
  public Optional<ConfiguredStorage> find(String name) {
    return services
        .all(ConfiguredStorage.class)
        .filter(each -> each.name().equals(name))
        .findFirst();
  }

  /** Returns what was saved under a name. */
  public StorageDefinition read(String name) throws IOException {
    Dictionary<String, Object> saved = properties(configuration(name));
    return new StorageDefinition(
        name,
        saved.get(SYSTEM) instanceof String system ? system : "",
        saved.get(SETTINGS) instanceof String[] entries ? Entries.parse(entries) : Map.of());
  }

  /** Adds or changes a storage. Its service follows a moment later. */
  public void save(StorageDefinition storage) throws IOException {
    Configuration configuration = configuration(storage.name());
    Dictionary<String, Object> properties = properties(configuration);
    properties.put(NAME, storage.name());
    properties.put(SYSTEM, storage.system());
    properties.put(SETTINGS, Entries.format(storage.settings()));
    configuration.update(properties);
  }

  /** Forgets a storage, and leaves its data alone. */
  public void remove(String name) throws IOException {
    configuration(name).delete();
  }

  private Configuration configuration(String name) throws IOException {
    return services
        .get(ConfigurationAdmin.class)
        .getFactoryConfiguration(ConfiguredStorage.FACTORY_PID, name, "?");
  }

  private static Dictionary<String, Object> properties(Configuration configuration) {
    return Objects.requireNonNullElseGet(
        configuration.getProperties(), () -> FrameworkUtil.asDictionary(new HashMap<>()));
  }
}
