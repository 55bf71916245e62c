package dev.shunter.kafka.live.internal;

import dev.shunter.api.format.Display;
import dev.shunter.kafka.internal.replicas.Partition;
import dev.shunter.model.ShunterException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.common.config.ConfigResource;

/** Warns of what does not stop a run, but what an operator should know before it starts. */
final class Cautions {
  private static final String MIN_IN_SYNC = "min.insync.replicas";

  /** A partition has grown if it is this many times as large, and this many bytes larger. */
  private static final double GROWTH = 1.1;

  private static final long LEAST_GROWTH = 1_000_000;

  private record Outlook(Partition partition, int inSyncNow, int inSyncThen) {}

  private final Run run;
  private final boolean layoutsHaveRacks;
  private final List<Outlook> outlooks = new ArrayList<>();
  private final List<Partition> lagging = new ArrayList<>();
  private final List<Partition> losingARack = new ArrayList<>();
  private final List<String> grown = new ArrayList<>();

  Cautions(Run run) {
    this.run = run;
    layoutsHaveRacks = run.problem.migration().disks().stream().anyMatch(d -> d.rack().isPresent());
  }

  /** Takes a partition that still has steps. */
  void look(int item, PartitionState state, boolean copied) {
    Partition partition = run.lists.partition(item);
    List<Integer> before = run.lists.before(item).brokers();
    List<Integer> end = run.lists.after(item).brokers();
    int behind =
        (int)
            end.stream().filter(id -> before.contains(id) && !state.inSync().contains(id)).count();
    outlooks.add(new Outlook(partition, state.inSync().size(), end.size() - behind));
    if (behind > 0) {
      lagging.add(partition);
    }
    // Where the layouts have racks, the plan has a warning of its own.
    if (!layoutsHaveRacks && racks(end) < Math.min(racks(before), end.size())) {
      losingARack.add(partition);
    }
    long planned = run.problem.size(item);
    long size = run.size(item);
    boolean stated = run.problem.migration().current().size(item).isPresent();
    if (copied && stated && size > Math.max(GROWTH * planned, (double) planned + LEAST_GROWTH)) {
      grown.add(
          "%s (from %s to %s)"
              .formatted(partition, Display.bytes((double) planned), Display.bytes((double) size)));
    }
  }

  private long racks(List<Integer> brokers) {
    return brokers.stream().flatMap(id -> run.brokers.rack(id).stream()).distinct().count();
  }

  /** Takes the partitions that someone else is reassigning, and gives the warnings. */
  void warn(Set<Partition> others) {
    warn(
        others,
        "someone else is reassigning %s; that is left alone, but it shares the brokers' bandwidth and throttle");
    if (run.job.aborting()) {
      return;
    }
    warn(
        lagging,
        "replicas that the target keeps are out of sync for %s; Kafka may drop no old replica until they have caught up");
    warn(losingARack, "the target puts %s in fewer racks than now; scan gives retarget the racks");
    warn(grown, "partitions have grown since the scan, so the plan may count too little room: %s");
    Map<ConfigResource, Config> configs = configs();
    warn(
        outlooks.stream().filter(it -> falls(it, configs)).map(Outlook::partition).toList(),
        "the target leaves %s below "
            + MIN_IN_SYNC
            + ", so producers with acks=all will be refused");
    warn(
        run.throttles.others(configs),
        "throttles are set already, and are kept: %s. If a killed run left them, give that run up with --abort");
  }

  private void warn(Collection<?> things, String format) {
    if (!things.isEmpty()) {
      run.monitor.warn(format.replace("%s", Display.some(things)));
    }
  }

  /** A user may be allowed to reassign partitions but not to read their settings. */
  private Map<ConfigResource, Config> configs() {
    Set<ConfigResource> owners = new LinkedHashSet<>();
    run.brokers.running().forEach(id -> owners.add(Setting.Key.ofBroker(id, "").owner()));
    outlooks.forEach(it -> owners.add(Setting.Key.ofTopic(it.partition().topic(), "").owner()));
    try {
      return new Configs(run.connection).describe(owners);
    } catch (ShunterException refused) {
      run.monitor.warn(refused.getMessage() + "; throttles and " + MIN_IN_SYNC + " are unchecked");
      return Map.of();
    }
  }

  private static boolean falls(Outlook outlook, Map<ConfigResource, Config> configs) {
    int least =
        Optional.ofNullable(
                configs.get(Setting.Key.ofTopic(outlook.partition().topic(), "").owner()))
            .map(config -> config.get(MIN_IN_SYNC))
            .map(ConfigEntry::value)
            .flatMap(Partition::parseNumber)
            .orElse(1);
    return outlook.inSyncThen() < Math.min(least, outlook.inSyncNow());
  }
}
