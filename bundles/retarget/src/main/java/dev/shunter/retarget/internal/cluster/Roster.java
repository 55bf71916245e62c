package dev.shunter.retarget.internal.cluster;

import dev.shunter.api.Monitor;
import dev.shunter.api.format.Display;
import dev.shunter.api.format.Suggestions;
import dev.shunter.api.retarget.RetargetRequest;
import dev.shunter.model.Amounts;
import dev.shunter.model.Disk;
import dev.shunter.model.Field;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import dev.shunter.model.ShunterException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Works out the target's disks from a request, and checks the disks that the request names. */
final class Roster {
  private final RetargetRequest request;
  private final Layout current;
  private final Monitor monitor;
  private final Disk defaults;
  private final List<Disk> disks;
  private final boolean[] drained;
  private final boolean[] exact;
  private final int[] successor;

  Roster(RetargetRequest request, Monitor monitor) {
    this.request = request;
    this.monitor = monitor;
    current = request.current();
    Disk.Builder fields = Disk.builder();
    request.diskDefaults().capacity().ifPresent(fields::capacity);
    request.diskDefaults().load().ifPresent(fields::load);
    defaults = fields.build();
    disks = list();
    drained = new boolean[disks.size()];
    exact = new boolean[disks.size()];
    successor = new int[disks.size()];
    Arrays.fill(successor, -1);
    leaving().forEach(id -> drained[current.findDisk(id)] = true);
    List<String> ids = disks.stream().map(Disk::id).toList();
    request
        .replaced()
        .forEach(
            (old, next) -> {
              successor[current.findDisk(old)] = ids.indexOf(next);
              exact[current.findDisk(old)] = true;
              exact[ids.indexOf(next)] = true;
            });
  }

  /** Returns the current disks, then the new ones. */
  List<Disk> disks() {
    return disks;
  }

  boolean drained(int disk) {
    return drained[disk];
  }

  boolean exact(int disk) {
    return exact[disk];
  }

  int successor(int disk) {
    return successor[disk];
  }

  private List<String> leaving() {
    return Stream.concat(request.drained().stream(), request.replaced().keySet().stream()).toList();
  }

  private List<Disk> list() {
    if (!current.named()) {
      throw new InputException(
          current.name(), "disks", "the disks of the current layout need ids; give each one");
    }
    request.drained().forEach(id -> checkKnown("--drain", id));
    request.replaced().keySet().forEach(id -> checkKnown("--replace", id));
    List<Disk> all = new ArrayList<>(current.disks());
    Set<String> seen = new HashSet<>();
    for (Disk added : request.added()) {
      if (!seen.add(added.id())) {
        throw new InputException("--add names " + added.id() + " twice; name it once");
      }
      if (leaving().contains(added.id())) {
        throw new InputException(
            added.id() + " is both drained and added; give the new disk an id of its own");
      }
      int known = current.findDisk(added.id());
      if (known < 0) {
        all.add(
            request.replaced().containsValue(added.id())
                ? added
                : likeItsPeers(fill(added, defaults)));
      } else {
        all.set(known, merge(all.get(known), added));
      }
    }
    request
        .replaced()
        .forEach((old, next) -> replace(current.disks().get(current.findDisk(old)), next, all));
    Set<String> leaving = Set.copyOf(leaving());
    all.replaceAll(disk -> marked(fill(disk, defaults), leaving.contains(disk.id())));
    return List.copyOf(all);
  }

  private void replace(Disk old, String id, List<Disk> all) {
    String flag = "--replace " + old.id() + "=" + id;
    if (leaving().contains(id)) {
      throw new InputException(
          flag + ": " + id + " is itself drained or replaced; name a disk that stays");
    }
    int known = all.stream().map(Disk::id).toList().indexOf(id);
    Disk given = known < 0 ? Disk.of(id) : all.get(known);
    if (given.state() != Disk.State.UP) {
      throw new ShunterException(
          "cannot replace %s: %s is %s, and so is given nothing"
              .formatted(old.id(), id, given.state().label()));
    }
    if (current.findDisk(id) >= 0) {
      return;
    }
    Disk.Builder model =
        Disk.builder().set(old.attributes().with(Field.PATH, null).with(Field.STATE, null));
    Disk next = fill(given, model.build());
    List<String> assumed =
        Stream.concat(current.spread().stream(), Stream.of(Field.CAPACITY.name()))
            .filter(
                name ->
                    name.equals(Field.CAPACITY.name())
                        ? !next.capacity().equals(given.capacity())
                        : !next.label(name).equals(given.label(name)))
            .toList();
    if (!assumed.isEmpty()) {
      monitor.warn(
          "%s is taken to have the %s of %s; --disks can say otherwise"
              .formatted(id, String.join(" and ", assumed), old.id()));
    }
    if (next.path().isEmpty() && old.path().isPresent()) {
      monitor.warn(
          id + " has no path, which apply needs; scan it with the others, or name it with --disks");
    }
    if (known < 0) {
      all.add(next);
    } else {
      all.set(known, next);
    }
  }

  /** The layouts alone cannot tell a drained disk that was empty already from a spare one. */
  private Disk marked(Disk disk, boolean leaves) {
    boolean needed = leaves && current.contents().count(current.findDisk(disk.id())) == 0;
    return disk.toBuilder().label(Disk.DRAINED, needed ? "true" : "").build();
  }

  private void checkKnown(String flag, String id) {
    if (current.findDisk(id) < 0) {
      List<String> ids = current.disks().stream().map(Disk::id).toList();
      throw new InputException(
          current.name(),
          flag + " " + id,
          "there is no such disk"
              + Suggestions.nearest(id, ids)
                  .map(near -> "; did you mean " + near + "?")
                  .orElse(""));
    }
  }

  private Disk merge(Disk listed, Disk added) {
    Disk merged = fill(listed, added);
    if (!merged.equals(fill(added, listed))) {
      throw new InputException(
          current.name(),
          "disk " + listed.id(),
          "--add gives it other fields than this file does; change them in the file");
    }
    if (current.contents().count(current.findDisk(listed.id())) > 0) {
      monitor.warn(listed.id() + " is not new: it already holds items in " + current.name());
    }
    return merged;
  }

  private Disk likeItsPeers(Disk added) {
    Disk.Builder disk = added.toBuilder();
    Optional<String> diskClass = added.diskClass().or(() -> commonClass(added.id()));
    diskClass.ifPresent(disk::diskClass);
    List<Disk> peers =
        current.disks().stream().filter(peer -> peer.diskClass().equals(diskClass)).toList();
    if (peers.isEmpty()) {
      monitor.warn(added.id() + " is the only disk of its class, so no item may move to it");
      return disk.build();
    }
    least(added, peers, "capacity", Disk::capacity).ifPresent(disk::capacity);
    least(added, peers, "load", Disk::load).ifPresent(disk::load);
    if (added.streams().isEmpty() && peers.stream().allMatch(p -> p.streams().isPresent())) {
      peers.stream().flatMapToInt(peer -> peer.streams().stream()).min().ifPresent(disk::streams);
    }
    if (added.bandwidth().isEmpty()
        && peers.stream().allMatch(peer -> peer.bandwidth().isPresent())) {
      peers.stream()
          .flatMapToDouble(peer -> peer.bandwidth().stream())
          .min()
          .ifPresent(disk::bandwidth);
    }
    if (added.rate().isEmpty() && peers.stream().allMatch(peer -> peer.rate().isPresent())) {
      peers.stream().flatMapToDouble(peer -> peer.rate().stream()).min().ifPresent(disk::rate);
    }
    if (added.rack().isEmpty() && peers.stream().allMatch(peer -> peer.rack().isPresent())) {
      monitor.warn(
          "%s has no rack, so it counts as being in none of the others; to name it: --add %s,rack=RACK"
              .formatted(added.id(), added.id()));
    }
    if (added.path().isEmpty() && peers.stream().anyMatch(peer -> peer.path().isPresent())) {
      monitor.warn(
          "%s has no path, which apply needs; to name it: --add %s=PATH"
              .formatted(added.id(), added.id()));
    }
    return disk.build();
  }

  private Optional<String> commonClass(String id) {
    List<Optional<String>> classes =
        current.disks().stream().map(Disk::diskClass).distinct().toList();
    if (classes.isEmpty() || classes.contains(Optional.<String>empty())) {
      return Optional.empty();
    }
    if (classes.size() > 1) {
      throw new InputException(
          current.name(),
          "--add " + id,
          "the disks are of several classes; name the new disk's, as in --add %s,class=%s"
              .formatted(id, classes.get(0).orElseThrow()));
    }
    return classes.get(0);
  }

  /** Returns the value that a new disk takes from peers that all have one. */
  private OptionalLong least(
      Disk added, List<Disk> peers, String field, Function<Disk, OptionalLong> value) {
    long[] values = peers.stream().flatMapToLong(peer -> value.apply(peer).stream()).toArray();
    if (value.apply(added).isPresent() || values.length < peers.size()) {
      return OptionalLong.empty();
    }
    long least = LongStream.of(values).min().orElseThrow();
    if (LongStream.of(values).anyMatch(other -> other != least)) {
      monitor.warn(
          "%s takes the least %s of the other disks, %s; to name its own: --add %s,%s=N"
              .formatted(
                  added.id(),
                  field,
                  field.equals("load") ? Display.number(least) : Amounts.show((double) least),
                  added.id(),
                  field));
    }
    return OptionalLong.of(least);
  }

  private static Disk fill(Disk disk, Disk from) {
    return disk.toBuilder().fillFrom(from).build();
  }
}
