package dev.shunter.timeline;

import dev.shunter.collections.Grouping;
import dev.shunter.collections.IntArrayList;
import dev.shunter.model.IntLists;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.model.Steps;
import java.util.Arrays;

/**
 * Copies in rounds, in arrays that nobody changes, and the round from which each unwanted copy may
 * be deleted. Unlike in a schedule, a copy keeps its number when it is given another round.
 */
public class RoundPlan {
  public final int[] item;
  public final int[] from;
  public final int[] to;
  public final int[] round;
  public final int rounds;
  public final Releases releases;

  /** Deletes that are safe from a round on, in order of rounds. */
  public static final class Releases {
    public final IntArrayList item = new IntArrayList();
    public final IntArrayList disk = new IntArrayList();
    public final IntArrayList round = new IntArrayList();

    public void add(int deleted, int on, int from) {
      item.add(deleted);
      disk.add(on);
      round.add(from);
    }
  }

  protected RoundPlan(int[] item, int[] from, int[] to, int[] round, Releases releases) {
    this.item = item;
    this.from = from;
    this.to = to;
    this.round = round;
    this.releases = releases;
    rounds = Arrays.stream(round).max().orElse(-1) + 1;
  }

  /** Numbers the copies and the releases as a schedule numbers its copies and deletes. */
  static RoundPlan of(Schedule schedule) {
    Steps copies = schedule.copies();
    Steps deletes = schedule.deletes();
    int[] item = new int[copies.count()];
    int[] from = new int[item.length];
    int[] to = new int[item.length];
    int[] round = new int[item.length];
    Releases releases = new Releases();
    for (int each = 0; each < schedule.rounds(); each++) {
      for (int delete = deletes.first(each); delete < deletes.first(each + 1); delete++) {
        releases.add(deletes.item(delete), deletes.disk(delete), each);
      }
      for (int copy = copies.first(each); copy < copies.first(each + 1); copy++) {
        item[copy] = copies.item(copy);
        from[copy] = copies.sender(copy);
        to[copy] = copies.disk(copy);
        round[copy] = each;
      }
    }
    return new RoundPlan(item, from, to, round, releases);
  }

  public int copies() {
    return item.length;
  }

  /** Returns the seconds that a copy lasts. */
  public double duration(Problem problem, int copy) {
    return problem.duration(item[copy], from[copy], to[copy]);
  }

  /** Returns the copies that have each key, such as each item, in order of rounds. */
  public IntLists inRoundOrder(int[] key, int keys) {
    IntLists byRound = Grouping.of(copies(), copy -> round[copy], rounds);
    return Grouping.of(byRound, copy -> key[copy], keys);
  }
}
