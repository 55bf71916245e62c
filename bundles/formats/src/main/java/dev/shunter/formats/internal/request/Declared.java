package dev.shunter.formats.internal.request;

import static dev.shunter.api.option.Option.file;
import static dev.shunter.api.option.Option.toggle;
import static dev.shunter.api.option.Option.value;
import static dev.shunter.api.option.Option.values;
import static java.nio.file.StandardOpenOption.READ;

import dev.shunter.api.option.Option;
import dev.shunter.api.option.Requests.Purpose;
import java.util.ArrayList;
import java.util.List;

/** The options that front ends share, and which of them each purpose has. */
final class Declared {
  static final Option SIZES =
      file("sizes", "Take the items' sizes from a table, or from a storage system's own listing.");
  static final Option DISKS =
      file(
          "disks", "A table with a disk column and any of a disk's fields, such as rack or state.");
  static final Option SPREAD =
      value(
          "spread",
          "A,B",
          "The labels over which copies are spread, widest first, or none (the layout's, or rack).");
  static final Option STREAMS =
      value("streams", "N", "Simultaneous copies per disk (1). A disk's own streams override it.");
  static final Option DUPLEX =
      toggle("duplex", "Give each disk its streams once for each direction.").negatable();
  static final Option MAX_PARALLEL =
      value("max-parallel", "N", "Simultaneous copies over all disks together.");
  static final Option RATE =
      value(
          "rate",
          "BYTES_PER_SECOND",
          "Speed of one stream, such as 100MB or 1GiB. Gives the plan a timeline.");
  static final Option BANDWIDTH =
      value(
          "bandwidth",
          "BYTES_PER_SECOND",
          "What a disk can send, and what it can receive, over all its streams. Gives the plan a"
              + " timeline. A disk's own bandwidth overrides it.");
  static final Option LINK =
      values(
          "link",
          "LABEL=BYTES_PER_SECOND",
          "What can leave, and what can enter, the disks with one value of a label, such as"
              + " rack=1GB. Gives the plan a timeline. May be repeated.");
  static final Option THROTTLE =
      value(
          "throttle",
          "BYTES_PER_SECOND",
          "The most that a disk is allowed to send, and to receive, such as 100MB. It is the"
              + " default for --bandwidth.");
  static final Option BARRIERS =
      toggle(
              "barriers",
              "Each round waits for the one before; minimise how long that takes. Round files"
                  + " imply it.")
          .negatable();
  static final Option ARCHIVE =
      value("archive", "ID", "Fetch items that are on no disk from this device, one at a time.");
  static final Option PRUNE = toggle("prune", "Remove every item that is absent from the target.");
  static final Option ALGORITHM =
      value(
          "algorithm",
          "NAME",
          "How to schedule the copies (auto). The algorithms command lists the names.");
  static final Option CORRESPONDENCE =
      value(
          "correspondence",
          "NAME",
          "Which disk takes which group of the target (direct if its disks have ids, else"
              + " balanced).");
  static final Option SEED =
      value("seed", "N", "The same input, flags and seed give the same result (0).");
  static final Option TIME_LIMIT =
      value("time-limit", "SECONDS", "Stop searching after this long and take the best so far.");
  static final Option DRAIN =
      values("drain", "DISK", "Empty this disk, and move nothing else. May be repeated.");
  static final Option EVEN =
      toggle("even", "Pursue the goals as well as making the copies that must be made.");
  static final Option GOALS =
      value(
          "goals",
          "A,B",
          "The goals, the most important first. The algorithms command lists the names.");
  static final Option REPLACE =
      values(
          "replace",
          "OLD=NEW",
          "Give NEW exactly the copies and places of the disk OLD. May be repeated.");
  static final Option COPIES =
      values(
          "copies",
          "GLOB=N",
          "Give the items whose id or collection matches N copies. May be repeated.");
  static final Option ONLY =
      values(
          "only", "GLOB", "Change only the items whose id or collection matches. May be repeated.");
  static final Option EXCEPT =
      values("except", "GLOB", "Change no item whose id or collection matches. May be repeated.");
  static final Option TOGETHER =
      value(
          "together",
          "DEPTH",
          "Keep items whose ids share this many folders on the same disks, where they fit.");
  static final Option MAX_MOVED =
      value("max-moved", "SPACE", "Settle for what copying this much can reach, such as 2TB.");
  static final Option DEMAND =
      file("demand", "Serve as much as possible of this CSV table of item,demand.");
  static final Option MAX_ROUNDS =
      value(
          "max-rounds",
          "N",
          "Settle for what plan can reach in this many rounds, with the same flags.");
  static final Option HEADROOM =
      value("headroom", "SPACE", "Leave this much free on each disk, such as 1 or 50GB (0).");
  static final Option CAPACITY =
      value("capacity", "SPACE", "The capacity of disks that state none.");
  static final Option LOAD =
      value("load", "N", "The requests that a disk can serve, if it states none.");

  private Declared() {}

  static List<Option> of(Purpose purpose) {
    List<Option> limits =
        List.of(STREAMS, DUPLEX, MAX_PARALLEL, RATE, BANDWIDTH, LINK, THROTTLE, BARRIERS);
    return switch (purpose) {
      case READ -> List.of(SIZES, DISKS, SPREAD);
      case VERIFY -> join(limits, of(Purpose.READ), List.of(ARCHIVE, PRUNE));
      case COMPARE -> join(List.of(CORRESPONDENCE, SEED, TIME_LIMIT), of(Purpose.VERIFY));
      case PLAN -> join(List.of(ALGORITHM), of(Purpose.COMPARE));
      case RETARGET ->
          join(
              List.of(DRAIN, REPLACE, COPIES, EVEN, GOALS, ONLY, EXCEPT, TOGETHER, DEMAND),
              List.of(MAX_MOVED, MAX_ROUNDS, HEADROOM, CAPACITY, LOAD),
              of(Purpose.READ),
              limits,
              List.of(ALGORITHM, SEED, TIME_LIMIT));
      case INSPECT -> join(List.of(GOALS, CAPACITY), of(Purpose.READ));
    };
  }

  @SafeVarargs
  private static List<Option> join(List<Option>... parts) {
    List<Option> all = new ArrayList<>();
    for (List<Option> part : parts) {
      all.addAll(part);
    }
    return List.copyOf(all);
  }
}
