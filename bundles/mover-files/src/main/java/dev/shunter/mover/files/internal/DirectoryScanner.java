package dev.shunter.mover.files.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.apply.LayoutScanner;
import dev.shunter.api.apply.ShunterStorage;
import dev.shunter.api.apply.Storage;
import dev.shunter.api.format.Display;
import dev.shunter.api.option.Option;
import dev.shunter.model.InputException;
import dev.shunter.model.IntLists;
import dev.shunter.model.Layout;
import dev.shunter.mover.files.internal.fs.Kernel;
import dev.shunter.mover.files.internal.fs.Stat;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Component;

/**
 * Reads directories as disks. An item is the path of a file, link or special file below its
 * directory, so files of one name on several disks are copies of one item, and must have the same
 * content.
 */
@Component
@ShunterStorage(name = Storage.DIRECTORIES)
public final class DirectoryScanner implements LayoutScanner {
  private static final int MOST_READERS = 8;

  private final Supplier<Kernel> kernel;

  /** Creates the service. The system calls are loaded only when it is used. */
  public DirectoryScanner() {
    this(Kernel::load);
  }

  /** Creates the service on other system calls. */
  public DirectoryScanner(Supplier<Kernel> kernel) {
    this.kernel = kernel;
  }

  @Override
  public List<Option> scanOptions() {
    return List.of(
        DirectoryMover.DIR,
        Option.values(
            Scope.EXCLUDE,
            "GLOB",
            "Leave out files and folders whose name or path matches. It may be repeated."),
        Option.toggle(
            Scope.CROSS_MOUNTS, "Include the file systems that are mounted below a directory."));
  }

  @Override
  public Layout scan(Storage storage, Monitor monitor) {
    storage.allowOptions(scanOptions());
    Map<String, String> paths = Roots.named(storage);
    if (paths.isEmpty()) {
      throw new InputException("name each directory with --dir ID=PATH");
    }
    Scope scope = Scope.of(storage);
    try (Workshop workshop = new Workshop(kernel.get(), monitor)) {
      List<Root> roots =
          List.copyOf(
              Roots.find(storage.base(), paths, scope, workshop, InputException::new).values());
      List<Listing> listings = list(roots, workshop, monitor);
      leaveOutLitter(listings, monitor);
      Layout layout = new ScannedLayout(roots, listings, workshop).build(monitor);
      compareCopies(layout, roots, listings, workshop, monitor);
      for (int disk = 0; disk < roots.size(); disk++) {
        warn(roots.get(disk), listings.get(disk), monitor);
      }
      scope.unused().forEach(glob -> monitor.warn("--exclude " + glob + " matches nothing now"));
      workshop
          .kernel
          .shortcoming()
          .ifPresent(
              reason ->
                  monitor.warn(
                      "the system calls for files are missing ("
                          + reason
                          + "), so holes count as data"));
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
      roots.forEach(
          root -> crew.start(() -> listings.put(root, Listing.of(root, workshop.kernel, monitor))));
    }
    return roots.stream().map(root -> Objects.requireNonNull(listings.get(root))).toList();
  }

  private static void leaveOutLitter(List<Listing> listings, Monitor monitor) {
    Set<String> seen = new HashSet<>();
    Set<String> repeated = new TreeSet<>();
    for (Listing listing : listings) {
      listing.files().keySet().stream()
          .filter(id -> Scope.isLitter(id) && !seen.add(id))
          .forEach(repeated::add);
    }
    if (!repeated.isEmpty()) {
      listings.forEach(listing -> repeated.forEach(listing.files()::remove));
      monitor.warn(
          "left out what several disks each have for themselves: " + Display.some(repeated));
    }
  }

  private static void compareCopies(
      Layout layout, List<Root> roots, List<Listing> listings, Workshop workshop, Monitor monitor)
      throws IOException {
    IntLists holders = layout.contents().transpose(layout.itemCount());
    try (Crew crew = workshop.crew(Math.min(MOST_READERS, roots.size()))) {
      for (int item = 0; item < layout.itemCount() && !crew.failed(); item++) {
        if (holders.count(item) > 1) {
          monitor.progress("Comparing files of the same name", (double) item / layout.itemCount());
          String id = layout.itemId(item);
          Map<Root, Stat> copies = new LinkedHashMap<>();
          for (int disk : holders.row(item)) {
            copies.put(roots.get(disk), Objects.requireNonNull(listings.get(disk).files().get(id)));
          }
          crew.start(() -> compare(id, copies, workshop));
        }
      }
    }
  }

  private static void compare(String id, Map<Root, Stat> copies, Workshop workshop)
      throws IOException {
    Map.Entry<Root, Stat> first = copies.entrySet().iterator().next();
    Content content = workshop.read(first.getKey().path(id), first.getValue());
    for (Map.Entry<Root, Stat> other : copies.entrySet().stream().skip(1).toList()) {
      if (other.getValue().size() != first.getValue().size()
          || !workshop.read(other.getKey().path(id), other.getValue()).equals(content)) {
        throw new InputException(Faults.different(id, first.getKey(), other.getKey()));
      }
    }
  }

  private static void warn(Root root, Listing listing, Monitor monitor) {
    for (String mount : listing.mounts()) {
      monitor.warn(
          root.place(mount)
              + " is another file system, and is left out; --cross-mounts includes it");
    }
    if (!listing.unfinished().isEmpty()) {
      monitor.warn(
          "disk %s: left out the files of a stopped run, %s; resume that apply, or give it up with --abort"
              .formatted(root.disk(), Display.some(listing.unfinished())));
    }
  }
}
