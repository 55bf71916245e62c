package dev.shunter.executor.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The copies that are free to run and are too small to be worth a stream each. One batch of them
 * runs at a time, whichever disks they are between, and takes one stream of each of those disks.
 */
final class SmallCopies {
  /** How many copies a batch passes over because their disks are busy, before it is closed. */
  private static final int MOST_PASSED_OVER = 1000;

  /** A whole stream, and enough more that n shares of 1/n fit despite rounding. */
  private static final double FULL = 1 + 1e-9;

  private final Agenda agenda;
  private final FreeStreams streams;
  private final NavigableMap<Integer, Double> shares;
  private int running = -1;

  SmallCopies(Agenda agenda, FreeStreams streams, Comparator<Integer> order) {
    this.agenda = agenda;
    this.streams = streams;
    shares = new TreeMap<>(order);
  }

  void add(int copy, double share) {
    shares.put(copy, share);
  }

  /** Removes and returns the next batch; empty if none can start. */
  List<Integer> take() {
    List<Integer> batch = new ArrayList<>();
    double total = 0;
    int passedOver = 0;
    for (Map.Entry<Integer, Double> entry : shares.entrySet()) {
      if (running >= 0 || passedOver > MOST_PASSED_OVER || total + entry.getValue() > FULL) {
        break;
      }
      int copy = entry.getKey();
      if (streams.at(agenda.sender(copy)) && streams.at(streams.receiving(agenda.disk(copy)))) {
        batch.add(copy);
        total += entry.getValue();
      } else {
        passedOver++;
      }
    }
    batch.forEach(shares::remove);
    running = batch.isEmpty() ? running : batch.get(0);
    return batch;
  }

  /** Hears that a batch has ended, which need not be of small copies. */
  void ended(List<Integer> batch) {
    running = running == batch.get(0) ? -1 : running;
  }
}
