package dev.shunter.ceph.internal.dump;

import dev.shunter.api.Monitor;
import dev.shunter.api.format.Display;
import dev.shunter.ceph.internal.pg.CrushRule;
import dev.shunter.ceph.internal.pg.Labels;
import dev.shunter.ceph.internal.pg.PgId;
import dev.shunter.model.Attributes;
import dev.shunter.model.Disk;
import dev.shunter.model.Field;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Describes a cluster as a layout. A PG that is on its way is listed where Ceph is taking it, with
 * the unfinished copies stale; an item that would so have no good copy is listed where it is
 * served.
 */
public final class ClusterLayout {
  /** Why --throttle is refused. */
  public static final String NO_THROTTLE =
      "Ceph has no throttle in bytes; slow it with --streams, --max-parallel or Ceph's osd_recovery_sleep, and"
          + " estimate the time with --bandwidth";

  private static final String POOL_SIZE =
      "upmaps cannot change the number of replicas; use ceph osd pool set POOL size N";

  private static final Map<String, String> UNSUPPORTED =
      Map.of(
          "--copies", POOL_SIZE,
          "--demand", POOL_SIZE,
          "--throttle", NO_THROTTLE,
          "leaders", "upmaps cannot reorder replicas; use ceph osd primary-affinity");

  /** Evening out the counts of PGs too would copy about a fifth more. */
  private static final List<String> GOALS = List.of("crush", "spread", "fill");

  private final Snapshot cluster;
  private final Monitor monitor;
  private final Layout.Builder layout;
  private final Map<Integer, List<Integer>> contents = new TreeMap<>();

  /** The space of the copies that each OSD has or is getting, but is not listed with. */
  private final Map<Integer, Long> unlisted = new HashMap<>();

  private final List<PgId> frozen = new ArrayList<>();

  private ClusterLayout(String name, Snapshot cluster, Monitor monitor) {
    this.cluster = cluster;
    this.monitor = monitor;
    layout = Layout.builder(name);
  }

  /** Returns the layout, and warns of all that must stay where it is. */
  public static Layout of(String name, Snapshot cluster, Monitor monitor) {
    return new ClusterLayout(name, cluster, monitor).build(name);
  }

  private Layout build(String name) {
    cluster.map.osds().keySet().forEach(osd -> contents.put(osd, new ArrayList<>()));
    Map<Integer, List<PgState>> byPool =
        cluster.pgs().stream().collect(Collectors.groupingBy(pg -> pg.id().pool()));
    Map<List<String>, Double> bytesBySpread = new LinkedHashMap<>();
    for (OsdMap.Pool pool : cluster.map.pools().values()) {
      List<PgState> pgs = byPool.getOrDefault(pool.id(), List.of());
      if (pgs.size() != pool.pgs() && pool.resizing().isEmpty()) {
        throw new InputException(
            name,
            "pool " + pool.name(),
            "it has %s PGs in the OSD dump and %s in the PG dump; take all dumps again, from one cluster"
                .formatted(pool.pgs(), pgs.size()));
      }
      Attributes fields = fields(pool);
      layout.collection(pool.name(), fields);
      pgs.forEach(this::add);
      bytesBySpread.merge(
          fields.get(Field.SPREAD).orElseThrow(),
          pgs.stream().mapToDouble(pg -> (double) pg.space() * pool.width()).sum(),
          Double::sum);
    }
    contents.forEach(
        (osd, items) -> {
          int disk = layout.addDisk(disk(osd));
          items.forEach(item -> layout.addCopy(disk, item));
        });
    if (!frozen.isEmpty()) {
      monitor.warn(
          "%s cannot be moved for now (%s); the field frozen of each says why"
              .formatted(Display.count(frozen.size(), "PG", "PGs"), Display.some(frozen)));
    }
    // The fill that each OSD can reach is worked out for the layout's own spread.
    List<String> spread =
        bytesBySpread.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(List.of());
    return layout
        .attributes(
            Attributes.NONE
                .with(Field.SPREAD, spread)
                .with(Field.GOALS, GOALS)
                .with(Field.TERMS, Map.of("disk", "OSD", "item", "PG"))
                .with(Field.UNSUPPORTED, UNSUPPORTED))
        .build();
  }

  private Attributes fields(OsdMap.Pool pool) {
    Attributes fields = Attributes.NONE.with(Field.SPREAD, List.of());
    if (!pool.resizing().isEmpty()) {
      monitor.warn(
          "the PGs of pool %s are being split or merged, which will outdate this layout"
              .formatted(pool.name()));
    }
    String reason = pool.dataShards() == 0 ? "its pool's erasure code profile has no k" : "";
    try {
      CrushRule rule = cluster.crush.rule(pool.rule(), pool.width());
      fields = fields.with(Field.SPREAD, rule.spread()).with(Field.LABELS, rule.labels());
    } catch (CrushMap.NotUnderstood rule) {
      reason = "Shunter does not understand its pool's CRUSH rule, which " + rule.getMessage();
    }
    if (!reason.isEmpty()) {
      monitor.warn("each PG of pool %s is frozen: %s".formatted(pool.name(), reason));
    }
    return fields
        .with(Field.FROZEN, reason)
        .withLabel(Labels.CLUSTER, cluster.map.fsid())
        .withLabel(Labels.WIDTH, Integer.toString(pool.width()));
  }

  private void add(PgState pg) {
    String reason = whyFrozen(pg);
    if (!reason.isEmpty()) {
      frozen.add(pg.id());
    }
    Attributes fields =
        Attributes.NONE
            .withLabel(Labels.WHOLE, pg.upmap().whole().isEmpty() ? "" : "true")
            .with(Field.SIZE, pg.size())
            .with(Field.SPACE, pg.space() == pg.size() ? null : pg.space())
            .with(Field.COLLECTION, pg.pool().name())
            .with(Field.FROZEN, reason);
    List<Integer> crush = reason.isEmpty() ? pg.crush().orElseThrow() : List.of();
    if (pg.pool().coded()) {
      for (int shard = 0; shard < pg.pool().width(); shard++) {
        Attributes own = fields.with(Field.APART, pg.id().toString());
        add(
            pg.id().shard(shard),
            own,
            pg,
            only(shard, pg.up()),
            only(shard, pg.acting()),
            only(shard, crush));
      }
    } else {
      add(pg.id().toString(), fields, pg, pg.up(), pg.acting(), crush);
    }
  }

  private String whyFrozen(PgState pg) {
    if (!pg.clean()) {
      return "it is " + pg.describe() + "; scan again when it is clean";
    }
    if (!pg.upmap().whole().isEmpty() && !pg.upmap().pairs().isEmpty()) {
      return "it has both kinds of upmap; remove one with ceph osd rm-pg-upmap " + pg.id();
    }
    return pg.crush().isPresent() && pg.up().stream().allMatch(cluster.map::up)
        ? ""
        : "the dumps disagree about it; scan again";
  }

  private static List<Integer> only(int shard, List<Integer> osds) {
    return shard < osds.size() ? List.of(osds.get(shard)) : List.of();
  }

  private void add(
      String id,
      Attributes fields,
      PgState pg,
      List<Integer> up,
      List<Integer> acting,
      List<Integer> crush) {
    List<Integer> coming = existing(up);
    List<Integer> serving = existing(acting);
    List<Integer> holders =
        Collections.disjoint(coming, serving) && !serving.isEmpty() ? serving : coming;
    Stream.concat(coming.stream(), serving.stream())
        .filter(osd -> !holders.contains(osd))
        .forEach(osd -> unlisted.merge(osd, pg.space(), Long::sum));
    Attributes own =
        fields
            .with(Field.STALE, ids(holders.stream().filter(osd -> !serving.contains(osd))))
            .withLabel(Labels.CRUSH, String.join(",", ids(crush.stream())));
    if (!pg.pool().coded()) {
      int primary = pg.report().primary();
      own =
          own.with(Field.ORDER, ids(holders.stream()))
              .with(Field.SOURCE, holders.contains(primary) ? Integer.toString(primary) : null);
    }
    int item = layout.item(id);
    layout.attributes(item, own);
    holders.forEach(osd -> Objects.requireNonNull(contents.get(osd)).add(item));
  }

  private List<Integer> existing(List<Integer> osds) {
    return osds.stream().filter(contents::containsKey).distinct().toList();
  }

  private static List<String> ids(Stream<Integer> osds) {
    return osds.map(String::valueOf).toList();
  }

  private Disk disk(int osd) {
    Disk.Builder disk = Disk.builder().id(Integer.toString(osd));
    cluster.crush.ancestors(osd).forEach(disk::label);
    cluster.crush.deviceClass(osd).ifPresent(disk::diskClass);
    double reweight = Objects.requireNonNull(cluster.map.osds().get(osd)).reweight();
    if (reweight < 1) {
      disk.label("reweight", String.format(Locale.ROOT, "%.5f", reweight));
    }
    if (cluster.limit(osd) > 0) {
      long other = cluster.used(osd) - cluster.served(osd) + unlisted.getOrDefault(osd, 0L);
      disk.capacity(Math.max(0, cluster.limit(osd) - other));
    }
    if (cluster.whyClosed(osd).isPresent()) {
      disk.state(cluster.map.up(osd) ? Disk.State.CLOSED : Disk.State.DOWN);
    }
    return disk.build();
  }
}
