package dev.shunter.benchmark;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A migration as the disks of each item, now and in the target. Disk k is "dk", item k "ik". */
final class Workload {
  private static final long SMALLEST = 100_000_000;
  private static final long LARGEST = 10_000_000_000L;

  private final int disks;
  private final List<int[]> now;
  private final List<int[]> then;
  private long[] sizes = new long[0];
  private long[] capacities = new long[0];
  private boolean pinned;
  private int racks;
  private @Nullable IntFunction<Path> paths;

  Workload(int disks, List<int[]> now, List<int[]> then) {
    this.disks = disks;
    this.now = now;
    this.then = then;
  }

  /** Gives items sizes from 100 MB to 10 GB, evenly on a log scale. */
  Workload withSizes(long seed) {
    sizes =
        new Random(seed)
            .doubles(now.size())
            .mapToLong(share -> Math.round(SMALLEST * Math.pow((double) LARGEST / SMALLEST, share)))
            .toArray();
    return this;
  }

  /**
   * Also gives each disk room for the fuller of its two states, and one item of the largest size.
   */
  Workload withSizesAndCapacities(long seed) {
    withSizes(seed);
    long[] before = used(now);
    long[] after = used(then);
    capacities =
        IntStream.range(0, disks)
            .mapToLong(disk -> Math.max(before[disk], after[disk]) + LARGEST)
            .toArray();
    return this;
  }

  /** Makes each item's first holder its only sender. */
  Workload withFixedSenders() {
    pinned = true;
    return this;
  }

  Workload inRacks(int count) {
    racks = count;
    return this;
  }

  /**
   * Puts each copy, the largest first, into the first round in which its receiver and its item's
   * first holder have a stream. Returns the sum of each round's largest size.
   */
  double largestFirst(int streams) {
    List<int[]> rounds = new ArrayList<>();
    double length = 0;
    for (int item :
        IntStream.range(0, sizes.length)
            .boxed()
            .sorted(Comparator.comparingLong(each -> -sizes[each]))
            .toList()) {
      int from = now.get(item)[0];
      for (int to :
          IntStream.of(then.get(item))
              .filter(disk -> IntStream.of(now.get(item)).noneMatch(held -> held == disk))
              .sorted()
              .toArray()) {
        int round = 0;
        while (round < rounds.size()
            && Math.max(rounds.get(round)[from], rounds.get(round)[to]) == streams) {
          round++;
        }
        if (round == rounds.size()) {
          rounds.add(new int[disks]);
          length += (double) sizes[item];
        }
        rounds.get(round)[from]++;
        rounds.get(round)[to]++;
      }
    }
    return length;
  }

  /** Makes the disks directories and the items files of one size. */
  Workload onDirectories(IntFunction<Path> directories, long size) {
    paths = directories;
    sizes = new long[now.size()];
    Arrays.fill(sizes, size);
    return this;
  }

  private long[] used(List<int[]> holders) {
    long[] used = new long[disks];
    for (int item = 0; item < holders.size(); item++) {
      for (int disk : holders.get(item)) {
        used[disk] += sizes[item];
      }
    }
    return used;
  }

  /** Writes both layouts under one name. */
  Job write(Lab lab, String name) throws IOException {
    return new Job(
        lab,
        writeCurrent(lab.file(name + ".current.json")),
        writeTarget(lab.file(name + ".target.json"), disk -> "d" + disk));
  }

  Path writeCurrent(Path file) throws IOException {
    try (JsonWriter json = new JsonWriter(Files.newBufferedWriter(file))) {
      json.beginObject();
      disks(json, now, disk -> "d" + disk, true);
      json.name("items").beginArray();
      for (int item = 0; item < sizes.length; item++) {
        json.beginObject().name("id").value("i" + item).name("size").value(sizes[item]);
        if (pinned) {
          json.name("source").value("d" + now.get(item)[0]);
        }
        json.endObject();
      }
      json.endArray().endObject();
    }
    return file;
  }

  /** Writes the target with the given id for each entry; empty ids make groupings. */
  Path writeTarget(Path file, IntFunction<String> ids) throws IOException {
    try (JsonWriter json = new JsonWriter(Files.newBufferedWriter(file))) {
      json.beginObject();
      disks(json, then, ids, false);
      json.endObject();
    }
    return file;
  }

  private void disks(JsonWriter json, List<int[]> holders, IntFunction<String> ids, boolean fields)
      throws IOException {
    List<List<Integer>> contents = new ArrayList<>();
    IntStream.range(0, disks).forEach(disk -> contents.add(new ArrayList<>()));
    for (int item = 0; item < holders.size(); item++) {
      for (int disk : holders.get(item)) {
        contents.get(disk).add(item);
      }
    }
    json.name("disks").beginArray();
    for (int disk = 0; disk < disks; disk++) {
      json.beginObject();
      String id = ids.apply(disk);
      if (!id.isEmpty()) {
        json.name("id").value(id);
      }
      if (fields && capacities.length > 0) {
        json.name("capacity").value(capacities[disk]);
      }
      if (fields && racks > 0) {
        json.name("rack").value("r" + disk % racks);
      }
      if (fields && paths != null) {
        json.name("path").value(paths.apply(disk).toString());
      }
      json.name("items").beginArray();
      for (int item : contents.get(disk)) {
        json.value("i" + item);
      }
      json.endArray().endObject();
    }
    json.endArray();
  }
}
