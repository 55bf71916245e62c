package dev.shunter.formats.internal.json;

import dev.shunter.api.format.Document;
import dev.shunter.api.format.StoredPlan;
import dev.shunter.api.format.Units;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import dev.shunter.model.Limits;
import dev.shunter.model.LowerBound;
import dev.shunter.model.LowerBound.Scope;
import dev.shunter.model.Migration;
import dev.shunter.model.Schedule;
import dev.shunter.model.ShunterException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads anyone's plan: only "rounds" is required, and fields of other tools are skipped. */
public final class JsonPlanReader {
  private static final int CLEANUP = -1;
  private static final List<String> PLAN =
      List.of(
          "format",
          "algorithm",
          "correspondence",
          "seed",
          "placement",
          "lowerBound",
          "rate",
          "bandwidth",
          "links",
          "barriers",
          "seconds",
          "rounds",
          "cleanup");
  private static final List<String> BOUND =
      List.of("rounds", "reason", "scope", "seconds", "secondsReason", "secondsScope");
  private static final List<String> ROUND = List.of("copies", "deletes");
  private static final List<String> COPY = List.of("item", "from", "to", "start", "end");
  private static final List<String> DELETE = List.of("item", "disk", "start");

  private final JsonInput in;
  private final Migration migration;
  private final Schedule.Builder schedule = Schedule.builder();
  private int @Nullable [] placement;
  private Limits timing = Limits.DEFAULT;
  private OptionalDouble seconds = OptionalDouble.empty();
  private @Nullable LowerBound bound;
  private @Nullable String algorithm;
  private String correspondence = "unknown";
  private long seed;

  /** Why the plan is invalid. It is told only once the file has proved to be well formed. */
  private @Nullable String objection;

  private JsonPlanReader(JsonInput in, Migration migration) {
    this.in = in;
    this.migration = migration;
  }

  /** Reads a plan in the numbering of a migration. */
  public static StoredPlan read(Document document, Migration migration) throws IOException {
    if (!JsonLayoutFormat.looksLikeJson(document)) {
      throw new InputException(
          document.name(), "line 1", "this is not a JSON plan; write one with --format json");
    }
    JsonPlanReader plan = JsonInput.read(document, in -> new JsonPlanReader(in, migration).plan());
    if (plan.objection != null) {
      throw new ShunterException(plan.objection);
    }
    return new Claims(
        migration,
        plan.placement == null ? direct(migration) : plan.placement,
        plan.schedule.build(),
        plan.timing,
        plan.seconds,
        Optional.ofNullable(plan.bound),
        Optional.ofNullable(plan.algorithm),
        plan.correspondence,
        plan.seed);
  }

  private static int[] direct(Migration migration) {
    Layout target = migration.target();
    return IntStream.range(0, target.disks().size())
        .map(group -> target.named() ? migration.findDisk(target.disks().get(group).id()) : group)
        .toArray();
  }

  private JsonPlanReader plan() throws IOException {
    Fields fields = in.object("a plan", PLAN).allowOthers();
    while (fields.next()) {
      switch (fields.name()) {
        case "format" -> in.requireFormat("plan");
        case "algorithm" -> algorithm = in.text("a name");
        case "correspondence" -> correspondence = in.text("a name");
        case "seed" -> seed();
        case "placement" -> placement();
        case "lowerBound" -> bound();
        case "rate" -> timing = timing.withRate(in.number());
        case "bandwidth" -> timing = timing.withBandwidth(in.number());
        case "links" ->
            in.labels()
                .forEach(
                    (label, speed) -> timing = timing.withLink(label, Units.rate("link", speed)));
        case "barriers" -> timing = timing.withBarriers(in.truth());
        case "seconds" -> seconds = OptionalDouble.of(in.number());
        case "rounds" -> rounds();
        default -> deletes(CLEANUP);
      }
    }
    fields.require("rounds");
    fields.refuseMisspelt("cleanup");
    fields.refuseMisspelt("placement");
    return this;
  }

  private void seed() throws IOException {
    String text = in.text("a number");
    try {
      seed = Long.parseLong(text);
    } catch (NumberFormatException foreign) {
      // Another tool's seed need not be ours, and a replay does not depend on it.
    }
  }

  private void placement() throws IOException {
    List<String> ids = in.texts("disk ids");
    int[] disks = ids.stream().mapToInt(migration::findDisk).toArray();
    for (int group = 0; group < disks.length && objection == null; group++) {
      if (disks[group] < 0) {
        objection = "rule 5 is broken: placement: neither layout has a disk " + ids.get(group);
      }
    }
    placement = disks;
  }

  private void bound() throws IOException {
    long rounds = 0;
    String reason = "the plan gives no reason";
    String secondsReason = reason;
    double least = Double.NaN;
    Scope scope = Scope.NO_TEMPORARY_COPIES;
    Scope secondsScope = scope;
    Fields fields = in.object("a bound", BOUND).allowOthers();
    while (fields.next()) {
      switch (fields.name()) {
        case "rounds" -> rounds = Units.count("rounds", in.text("a number"));
        case "reason" -> reason = in.text("text");
        case "scope" -> scope = Scope.of(in.text("text"));
        case "seconds" -> least = in.number();
        case "secondsScope" -> secondsScope = Scope.of(in.text("text"));
        default -> secondsReason = in.text("text");
      }
    }
    LowerBound stated = LowerBound.of((int) Math.min(rounds, Integer.MAX_VALUE), reason);
    bound =
        (Double.isNaN(least) ? stated : stated.withSeconds(least, secondsReason))
            .withScopes(scope, secondsScope);
  }

  private void rounds() throws IOException {
    in.list("rounds");
    for (int round = 0; in.more(); round++) {
      schedule.round(round);
      Fields fields = in.object("a round", ROUND).allowOthers();
      while (fields.next()) {
        if (fields.name().equals("copies")) {
          copies(round);
        } else {
          deletes(round);
        }
      }
      fields.refuseMisspelt("copies");
      fields.refuseMisspelt("deletes");
    }
  }

  private void copies(int round) throws IOException {
    in.list("copies");
    while (in.more()) {
      step(round, true);
    }
  }

  private void deletes(int round) throws IOException {
    in.list("deletes");
    while (in.more()) {
      step(round, false);
    }
  }

  private void step(int round, boolean copy) throws IOException {
    int item = -1;
    int sender = -1;
    int disk = -1;
    double start = Double.NaN;
    double end = Double.NaN;
    Fields fields = in.object(copy ? "a copy" : "a delete", copy ? COPY : DELETE).allowOthers();
    while (fields.next()) {
      switch (fields.name()) {
        case "item" -> item = item(round);
        case "from" -> sender = disk(round);
        case "start" -> start = in.number();
        case "end" -> end = in.number();
        default -> disk = disk(round);
      }
    }
    if (item < 0 || disk < 0 || (copy && sender < 0)) {
      (copy ? COPY : DELETE).subList(0, copy ? 3 : 2).forEach(fields::require);
    } else if (copy) {
      schedule.copy(round, item, sender, disk, start, end);
    } else if (round == CLEANUP) {
      schedule.cleanup(item, disk);
    } else {
      schedule.delete(round, item, disk, start);
    }
  }

  private int item(int round) throws IOException {
    String id = in.text("an item's id");
    return known(migration.findItem(id), round, "an item ", id);
  }

  private int disk(int round) throws IOException {
    String id = in.text("a disk's id");
    return known(migration.findDisk(id), round, "a disk ", id);
  }

  private int known(int number, int round, String kind, String id) {
    if (number < 0 && objection == null) {
      String place = round == CLEANUP ? "cleanup" : "round " + (round + 1);
      objection = "rule 1 is broken: " + place + ": neither layout has " + kind + id;
    }
    return number;
  }
}
