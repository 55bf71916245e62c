package dev.shunter.webconsole.internal.routes;

import dev.shunter.api.format.Display;
import dev.shunter.model.ShunterException;
import dev.shunter.storages.ManagedMigration;
import dev.shunter.storages.ManagedStorage;
import dev.shunter.webconsole.internal.http.Fields;
import dev.shunter.webconsole.internal.http.Refusal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The configured storages. A request chooses among them by name, and can reach nothing else. */
record Storages(Supplier<List<ManagedStorage>> live) {
  /** Returns them in the order of their names. */
  List<ManagedStorage> all() {
    return live.get().stream().sorted(Comparator.comparing(ManagedStorage::name)).toList();
  }

  /** Returns the one that a request's field names. */
  ManagedStorage named(Fields request) {
    List<ManagedStorage> all = all();
    if (all.isEmpty()) {
      throw Refusal.ofField("storage", "no storage is configured");
    }
    String name =
        request
            .choice("storage", all.stream().map(ManagedStorage::name).distinct().toList())
            .orElseThrow(() -> Refusal.ofField("storage", "storage is missing; name one"));
    return only(name, all);
  }

  /** Returns the one that a request's field names, if it may be changed. */
  ManagedStorage changeable(Fields request) {
    ManagedStorage storage =
        all().stream().anyMatch(ManagedStorage::canApply) ? named(request) : null;
    if (storage == null || !storage.canApply()) {
      throw Refusal.of(
          403,
          "migrations are not allowed; the operator allows them by giving the storage a folder for journals");
    }
    return storage;
  }

  /** Returns the migration with an id. */
  ManagedMigration migration(String id) {
    List<ManagedStorage> all = all();
    for (ManagedStorage storage : all) {
      Optional<ManagedMigration> found =
          migrations(storage, fault -> {}).stream().filter(each -> each.id().equals(id)).findAny();
      if (found.isPresent()) {
        only(storage.name(), all);
        return found.get();
      }
    }
    throw Refusal.of(404, "there is no such migration");
  }

  /** Returns a storage's migrations; none if they cannot be listed, which hides no other's. */
  static List<ManagedMigration> migrations(ManagedStorage storage, Consumer<String> fault) {
    try {
      return storage.migrations();
    } catch (ShunterException unreadable) {
      fault.accept(String.valueOf(unreadable.getMessage()));
      return List.of();
    }
  }

  /** Two of one name may share their journals, so that one would resume the other's migration. */
  private static ManagedStorage only(String name, List<ManagedStorage> all) {
    List<ManagedStorage> found = all.stream().filter(each -> each.name().equals(name)).toList();
    if (found.size() > 1) {
      throw Refusal.of(
          503, "several storages are named " + Display.quoted(name) + "; give each its own name");
    }
    return found.get(0);
  }
}
