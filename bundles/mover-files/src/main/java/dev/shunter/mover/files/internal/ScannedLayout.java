package dev.shunter.mover.files.internal;

import dev.shunter.api.Monitor;
import dev.shunter.model.Disk;
import dev.shunter.model.Layout;
import dev.shunter.mover.files.internal.fs.Stat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Turns listings into a layout that counts space as the file systems do.
 *
 * <p>A file with holes takes only its data, and the names of one file take its space once. Each
 * capacity holds a reserve back for partly filled blocks and for folders. If these could exceed a
 * reserve, every item is given its whole blocks and its new folders instead.
 */
final class ScannedLayout {
  /** The reserve is one part in this many of the free space. */
  private static final int RESERVE = 20;

  private final List<Root> roots;
  private final List<Listing> listings;
  private final Workshop workshop;
  private final Layout.Builder layout = Layout.builder("the scan");
  private final List<Need> needs = new ArrayList<>();

  /** The data that a copy of an item stores, and the folders that it is the first item in. */
  private record Need(long data, int folders) {}

  ScannedLayout(List<Root> roots, List<Listing> listings, Workshop workshop) {
    this.roots = roots;
    this.listings = listings;
    this.workshop = workshop;
  }

  Layout build(Monitor monitor) throws IOException {
    for (int disk = 0; disk < roots.size(); disk++) {
      addItems(disk);
    }
    List<Volume> shares = shares(monitor);
    Volume coarsest =
        new Volume(
            shares.stream().mapToLong(Volume::block).max().orElseThrow(),
            shares.stream().mapToLong(Volume::folder).max().orElseThrow(),
            shares.stream().mapToLong(Volume::free).min().orElseThrow());
    long[] data = needs.stream().mapToLong(Need::data).toArray();
    long[] blocks =
        needs.stream()
            .mapToLong(need -> coarsest.blocks(need.data()) + need.folders() * coarsest.folder())
            .toArray();
    boolean covered =
        Arrays.stream(blocks).sum() - Arrays.stream(data).sum() <= coarsest.free() / RESERVE;
    long[] spaces = covered ? data : blocks;
    for (int item = 0; item < spaces.length; item++) {
      layout.space(item, spaces[item]);
    }
    for (int disk = 0; disk < roots.size(); disk++) {
      long used =
          listings.get(disk).files().keySet().stream()
              .mapToLong(id -> spaces[layout.item(id)])
              .sum();
      long free = shares.get(disk).free();
      Root root = roots.get(disk);
      Disk.Builder fields =
          Disk.builder()
              .id(root.disk())
              .path(Roots.text(root.path()))
              .capacity(used + free - free / RESERVE);
      root.scope().label(fields);
      Mounts.label(root, fields);
      layout.addDisk(fields.build());
    }
    return layout.build();
  }

  private void addItems(int disk) throws IOException {
    Map<Stat.Key, Integer> firstNames = new HashMap<>();
    Set<String> folders = new HashSet<>(Set.of(""));
    for (Map.Entry<String, Stat> file : listings.get(disk).files().entrySet()) {
      String id = file.getKey();
      Stat stat = file.getValue();
      int item = layout.item(id);
      layout.addCopy(disk, item);
      Integer first = stat.links() > 1 ? firstNames.putIfAbsent(stat.key(), item) : null;
      if (item < needs.size()) {
        continue;
      }
      if (first != null) {
        String label = HardLinks.LABEL + first;
        layout.label(first, Layout.TOGETHER, label).label(item, Layout.TOGETHER, label);
      }
      layout.size(item, stat.size());
      int opened = 0;
      for (String folder = Ids.parent(id); folders.add(folder); folder = Ids.parent(folder)) {
        opened++;
      }
      needs.add(
          new Need(
              first != null ? 0 : Volume.data(roots.get(disk).path(id), stat, workshop), opened));
    }
  }

  /**
   * Returns the file system of each root. Roots on the same one share its free space evenly, so
   * that a plan which keeps every capacity cannot overfill it.
   */
  private List<Volume> shares(Monitor monitor) throws IOException {
    Map<Long, List<Root>> byDevice =
        roots.stream()
            .collect(
                Collectors.groupingBy(
                    root -> root.stat().device(), LinkedHashMap::new, Collectors.toList()));
    Map<Root, Volume> shares = new HashMap<>();
    for (List<Root> sharing : byDevice.values()) {
      Volume whole = Volume.at(sharing.get(0).path(), workshop);
      Volume share = new Volume(whole.block(), whole.folder(), whole.free() / sharing.size());
      sharing.forEach(root -> shares.put(root, share));
      if (sharing.size() > 1) {
        monitor.warn(
            "disks %s are on one file system, so each capacity has an equal share of its free space"
                .formatted(String.join(", ", sharing.stream().map(Root::disk).toList())));
      }
    }
    return roots.stream().map(root -> Objects.requireNonNull(shares.get(root))).toList();
  }
}
