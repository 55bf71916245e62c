package dev.shunter.retarget.internal.cluster;

import dev.shunter.api.Monitor;
import dev.shunter.api.format.Display;
import dev.shunter.api.format.Suggestions;
import dev.shunter.api.retarget.RetargetRequest;
import dev.shunter.model.Amounts;
import dev.shunter.model.Disk;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;

/** Works out the target's disks from a request, and checks the disks that the request names. */
final class Roster {
  private final RetargetRequest request;
  private final Layout current;
  private final Monitor monitor;
  private final Disk defaults;

  Roster(RetargetRequest request, Monitor monitor) {
    this.request = request;
    this.monitor = monitor;
    current = request.current();
    Disk.Builder fields = Disk.builder();
    request.diskDefaults().capacity().ifPresent(fields::capacity);
    request.diskDefaults().load().ifPresent(fields::load);
    defaults = fields.build();
  }

  /** Returns the current disks, then the new ones. */
  List<Disk> disks() {
    checkDrained();
    List<Disk> disks = new ArrayList<>(current.disks());
    Set<String> seen = new HashSet<>();
    for (Disk added : request.added()) {
      if (!seen.add(added.id())) {
        throw new InputException("--add names " + added.id() + " twice; name it once");
      }
      if (request.drained().contains(added.id())) {
        throw new InputException(
            added.id() + " is both drained and added; give the new disk an id of its own");
      }
      int known = current.findDisk(added.id());
      if (known < 0) {
        disks.add(likeItsPeers(fill(added, defaults)));
      } else {
        disks.set(known, merge(disks.get(known), added));
      }
    }
    disks.replaceAll(disk -> marked(fill(disk, defaults)));
    return List.copyOf(disks);
  }

  /** The layouts alone cannot tell a drained disk that was empty already from a spare one. */
  private Disk marked(Disk disk) {
    boolean needed =
        request.drained().contains(disk.id())
            && current.contents().count(current.findDisk(disk.id())) == 0;
    return disk.toBuilder().label(Disk.DRAINED, needed ? "true" : "").build();
  }

  private void checkDrained() {
    if (!current.named()) {
      throw new InputException(
          current.name(), "disks", "the disks of the current layout need ids; give each one");
    }
    for (String id : request.drained()) {
      if (current.findDisk(id) < 0) {
        List<String> ids = current.disks().stream().map(Disk::id).toList();
        throw new InputException(
            current.name(),
            "--drain " + id,
            "there is no such disk"
                + Suggestions.nearest(id, ids)
                    .map(near -> "; did you mean " + near + "?")
                    .orElse(""));
      }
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
