package dev.shunter.timeline;

import dev.shunter.collections.Grouping;
import dev.shunter.collections.IntArrayList;
import dev.shunter.model.IntLists;
import java.util.Arrays;

/**
 * The copies that could start, grouped into links: one for each pair of a sender and a receiver. A
 * port then looks once at each partner, however many copies they have between them. Each link is a
 * skew heap with the highest rank on top.
 */
final class ReadyCopies {
  static final int NONE = -1;

  private final Ports ports;
  private final RoundPlan plan;
  private final double[] rank;
  private final int[] linkOf;
  private final int[] left;
  private final int[] right;
  private final int[] top;
  private final IntArrayList[] links;

  /** The port at the other end of each entry of {@code links}. */
  private final IntArrayList[] partners;

  /** Whether each link is in its sender's list, at twice its number, and next in its receiver's. */
  private final boolean[] listed;

  ReadyCopies(Ports ports, RoundPlan plan, double[] rank) {
    this.ports = ports;
    this.plan = plan;
    this.rank = rank;
    linkOf = new int[plan.copies()];
    IntLists sent = Grouping.of(plan.copies(), copy -> plan.from[copy], ports.count);
    int[] linkTo = new int[ports.count];
    Arrays.fill(linkTo, NONE);
    int count = 0;
    for (int sender = 0; sender < sent.rows(); sender++) {
      int firstOwn = count;
      for (int at = sent.start(sender); at < sent.end(sender); at++) {
        int receiver = plan.to[sent.at(at)];
        linkTo[receiver] = linkTo[receiver] < firstOwn ? count++ : linkTo[receiver];
        linkOf[sent.at(at)] = linkTo[receiver];
      }
    }
    left = new int[linkOf.length];
    right = new int[linkOf.length];
    top = new int[count];
    Arrays.fill(top, NONE);
    listed = new boolean[2 * count];
    links = IntArrayList.lists(ports.count);
    partners = IntArrayList.lists(ports.count);
  }

  void add(int copy) {
    int link = linkOf[copy];
    left[copy] = NONE;
    right[copy] = NONE;
    top[link] = merge(top[link], copy);
    int receiving = ports.receiving(plan.to[copy]);
    list(2 * link, plan.from[copy], receiving);
    list(2 * link + 1, receiving, plan.from[copy]);
  }

  private void list(int end, int port, int partner) {
    if (!listed[end]) {
      listed[end] = true;
      links[port].add(end);
      partners[port].add(partner);
    }
  }

  boolean isBest(int copy) {
    return top[linkOf[copy]] == copy;
  }

  /** Removes a copy that is on top of its link. */
  void remove(int copy) {
    top[linkOf[copy]] = merge(left[copy], right[copy]);
  }

  IntArrayList partners(int port) {
    return partners[port];
  }

  /**
   * Returns the best copy between a port and its partner at an index. If there is none, the last
   * partner takes that index and the answer is {@link #NONE}.
   */
  int best(int port, int index) {
    int end = links[port].get(index);
    if (top[end / 2] == NONE) {
      listed[end] = false;
      links[port].removeAt(index);
      partners[port].removeAt(index);
    }
    return top[end / 2];
  }

  private int merge(int first, int second) {
    int root = NONE;
    int above = NONE;
    int one = first;
    int other = second;
    while (one != NONE || other != NONE) {
      boolean oneWins = other == NONE || (one != NONE && rank[one] >= rank[other]);
      int winner = oneWins ? one : other;
      other = oneWins ? other : one;
      if (above == NONE) {
        root = winner;
      } else {
        left[above] = winner;
      }
      if (other == NONE) {
        break;
      }
      one = right[winner];
      right[winner] = left[winner];
      above = winner;
    }
    return root;
  }
}
