package dev.shunter.mover.files.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.apply.LayoutScanner;
import dev.shunter.api.apply.ShunterStorage;
import dev.shunter.api.apply.Storage;
import dev.shunter.api.format.Display;
import dev.shunter.model.Disk;
import dev.shunter.model.InputException;
import dev.shunter.model.IntLists;
import dev.shunter.model.Layout;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.service.component.annotations.Component;

/**
 * Reads directories as disks. An item is a regular file's path below its directory, so files of one
 * name on several disks are copies of one item, and must have the same content.
 */
@Component
@ShunterStorage(name = Storage.DIRECTORIES)
public final class DirectoryScanner implements LayoutScanner {
  private static final int MOST_READERS = 8;

  /** Capacity leaves out one part in this many of the free space, for blocks and directories. */
  private static final int RESERVE = 20;

  @Override
  public Layout scan(Storage storage, Monitor monitor) {
    Map<String, String> paths = Roots.named(storage);
    if (paths.isEmpty()) {
      throw new InputException("name each directory with --dir ID=PATH");
    }
    List<Root> roots = List.copyOf(Roots.find(storage.base(), paths, InputException::new).values());
    try (Workshop workshop = new Workshop(monitor)) {
      List<Listing> listings = list(roots, workshop, monitor);
      Layout layout = layout(roots, listings, shares(roots, monitor));
      compareCopies(layout, roots, workshop, monitor);
      for (int disk = 0; disk < roots.size(); disk++) {
        warn(roots.get(disk), listings.get(disk), monitor);
      }
      return layout;
    } catch (IOException failure) {
      throw Faults.cannot("scan", failure);
    }
  }

  private static List<Listing> list(List<Root> roots, Workshop workshop, Monitor monitor)
      throws IOException {
    Map<Root, Listing> listings = new ConcurrentHashMap<>();
    monitor.progress("Listing the files", Double.NaN);
    try (Crew crew = workshop.crew(MOST_READERS)) {
      roots.forEach(root -> crew.start(() -> listings.put(root, Listing.of(root, monitor))));
    }
    return roots.stream().map(root -> Objects.requireNonNull(listings.get(root))).toList();
  }

  /**
   * Returns the free space that each root may count on. Roots on one file system share it evenly,
   * so that a plan which keeps every capacity cannot overfill it.
   */
  private static Map<Root, Long> shares(List<Root> roots, Monitor monitor) throws IOException {
    Map<Long, List<Root>> byDevice = new LinkedHashMap<>();
    roots.forEach(
        root ->
            byDevice.computeIfAbsent(root.stat().device(), none -> new ArrayList<>()).add(root));
    Map<Root, Long> shares = new HashMap<>();
    for (List<Root> sharing : byDevice.values()) {
      long free = Files.getFileStore(sharing.get(0).path()).getUsableSpace();
      long share = Math.min(free - free / RESERVE, 1L << 60) / sharing.size();
      sharing.forEach(root -> shares.put(root, share));
      if (sharing.size() > 1) {
        monitor.warn(
            "disks %s are on one file system, so each capacity has an equal share of its free space"
                .formatted(String.join(", ", sharing.stream().map(Root::disk).toList())));
      }
    }
    return shares;
  }

  private static Layout layout(List<Root> roots, List<Listing> listings, Map<Root, Long> shares) {
    Layout.Builder layout = Layout.builder("the scan");
    List<Integer> firstHolder = new ArrayList<>();
    for (int disk = 0; disk < roots.size(); disk++) {
      Root root = roots.get(disk);
      long used = 0;
      for (Map.Entry<String, Long> file : listings.get(disk).files().entrySet()) {
        int item = layout.item(file.getKey());
        if (item == firstHolder.size()) {
          firstHolder.add(disk);
        }
        int first = firstHolder.get(item);
        if (first != disk
            && !file.getValue().equals(listings.get(first).files().get(file.getKey()))) {
          throw different(file.getKey(), roots.get(first), root);
        }
        layout.size(item, file.getValue()).addCopy(disk, item);
        used += file.getValue();
      }
      long capacity = used + shares.getOrDefault(root, 0L);
      layout.addDisk(
          Disk.builder().id(root.disk()).path(root.path().toString()).capacity(capacity).build());
    }
    return layout.build();
  }

  private static void compareCopies(
      Layout layout, List<Root> roots, Workshop workshop, Monitor monitor) throws IOException {
    IntLists holders = layout.contents().transpose(layout.itemCount());
    try (Crew crew = workshop.crew(Math.min(MOST_READERS, roots.size()))) {
      for (int item = 0; item < layout.itemCount() && !crew.failed(); item++) {
        if (holders.count(item) > 1) {
          monitor.progress("Comparing files of the same name", (double) item / layout.itemCount());
          String id = layout.itemId(item);
          int[] disks = holders.row(item);
          crew.start(() -> compare(id, disks, roots, workshop));
        }
      }
    }
  }

  private static void compare(String id, int[] disks, List<Root> roots, Workshop workshop)
      throws IOException {
    Root first = roots.get(disks[0]);
    Content content = workshop.read(first.path().resolve(id));
    for (int at = 1; at < disks.length; at++) {
      Root other = roots.get(disks[at]);
      if (!workshop.read(other.path().resolve(id)).equals(content)) {
        throw different(id, first, other);
      }
    }
  }

  private static InputException different(String id, Root one, Root other) {
    return new InputException(Faults.different(id, one, other));
  }

  private static void warn(Root root, Listing listing, Monitor monitor) {
    listing
        .leftOut()
        .forEach(
            (reason, ids) ->
                monitor.warn(
                    "disk %s: left out %s, such as %s; %s"
                        .formatted(
                            root.disk(),
                            Display.count(ids.size(), reason.one, reason.many),
                            ids.first(),
                            reason.advice)));
  }
}
