package dev.shunter.storages.internal;

import dev.shunter.api.Monitor;
import dev.shunter.storages.ManagedMigration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run of a migration: it passes on what it hears, and keeps that for whoever asks. Thread-safe.
 */
final class Attempt implements Monitor {
  private static final int MOST_MESSAGES = 100;

  final ManagedMigration migration;
  final boolean abort;

  private final Monitor caller;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private volatile boolean stopped;
  private volatile Stage stage = new Stage("Starting", null);

  record Stage(String text, @Nullable Double fraction) {}

  Attempt(ManagedMigration migration, boolean abort, Monitor caller) {
    this.migration = migration;
    this.abort = abort;
    this.caller = caller;
  }

  void stop() {
    stopped = true;
  }

  Stage stage() {
    return stage;
  }

  synchronized List<String> messages() {
    return Stream.concat(notes.stream(), warnings.stream()).toList();
  }

  @Override
  public boolean cancelled() {
    return stopped || caller.cancelled();
  }

  @Override
  public void progress(String text, double fraction) {
    stage = new Stage(text, Double.isFinite(fraction) ? fraction : null);
    caller.progress(text, fraction);
  }

  @Override
  public void warn(String message) {
    keep(warnings, message);
    caller.warn(message);
  }

  @Override
  public void inform(String message) {
    keep(notes, message);
    caller.inform(message);
  }

  private synchronized void keep(Set<String> kept, String message) {
    kept.add(kept.size() < MOST_MESSAGES ? message : "further messages are left out");
  }
}
