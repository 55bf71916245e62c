package dev.shunter.shell.internal;

import dev.shunter.api.experiment.Change;
import dev.shunter.api.experiment.Scheme;
import dev.shunter.api.experiment.Setting;
import dev.shunter.api.experiment.WorkloadRequest;
import dev.shunter.api.format.Suggestions;
import dev.shunter.model.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that describe one of the paper's random workloads. */
final class WorkloadOptions {
  @Option(
      names = "--scheme",
      paramLabel = "I..V",
      description =
          "Demand and change: I Zipf, promote-last; II Zipf, promote-fifth; III geometric,"
              + " promote-last; IV Zipf, rotate; V Zipf, enlarge (I).")
  @Nullable Scheme scheme;

  @Option(
      names = "--setting",
      paramLabel = "A|B|C",
      description = "Capacity and load: A 15 and 40; B 30 and 35; C 60 and 150 (A).")
  @Nullable Setting setting;

  @Option(names = "--disks", paramLabel = "N", description = "The number of disks (60).")
  @Nullable Integer disks;

  @Option(
      names = "--capacity",
      paramLabel = "K",
      description = "Items on a disk, instead of the setting's.")
  @Nullable Integer capacity;

  @Option(
      names = "--load",
      paramLabel = "L",
      description = "Requests that a disk serves, instead of the setting's.")
  @Nullable Integer load;

  @Option(
      names = "--items",
      paramLabel = "N",
      description = "The number of items (disks * (capacity - 1) + 1).")
  @Nullable Integer items;

  @Option(
      names = "--zipf",
      paramLabel = "THETA",
      description = "Zipf demand, from 0 (skewed) to 1 (uniform), instead of the scheme's.")
  @Nullable Double zipf;

  @Option(
      names = "--geometric",
      paramLabel = "P",
      description = "Geometric demand, such as 0.25 or 0.5, instead of the scheme's.")
  @Nullable Double geometric;

  @Option(
      names = "--change",
      paramLabel = "NAME",
      description = "promote-last, promote-fifth, rotate or enlarge, instead of the scheme's.")
  @Nullable String change;

  @Option(
      names = "--spare",
      paramLabel = "N",
      description =
          "Give the disks a capacity, with room for N more items. Without it space is endless, as"
              + " the paper's algorithms need.")
  @Nullable Integer spare;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same flags and seed give the same workload (0).")
  @Nullable Long seed;

  boolean anyGiven() {
    return Stream.of(
            scheme, setting, disks, capacity, load, items, zipf, geometric, change, spare, seed)
        .anyMatch(Objects::nonNull);
  }

  WorkloadRequest request() {
    if (zipf != null && geometric != null) {
      throw new InputException("demand has one distribution; give --zipf or --geometric, not both");
    }
    WorkloadRequest.Builder request =
        WorkloadRequest.builder(
            Objects.requireNonNullElse(scheme, Scheme.I),
            Objects.requireNonNullElse(setting, Setting.A));
    Optional.ofNullable(disks).ifPresent(request::disks);
    Optional.ofNullable(capacity).ifPresent(request::capacity);
    Optional.ofNullable(load).ifPresent(request::load);
    Optional.ofNullable(items).ifPresent(request::items);
    Optional.ofNullable(zipf).ifPresent(request::zipf);
    Optional.ofNullable(geometric).ifPresent(request::geometric);
    Optional.ofNullable(change).map(WorkloadOptions::change).ifPresent(request::change);
    Optional.ofNullable(spare).ifPresent(request::spare);
    Optional.ofNullable(seed).ifPresent(request::seed);
    return request.build();
  }

  private static Change change(String name) {
    List<String> names = Arrays.stream(Change.values()).map(Change::label).toList();
    return Arrays.stream(Change.values())
        .filter(change -> change.label().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "there is no change " + name + "; " + Suggestions.hint(name, names)));
  }
}
