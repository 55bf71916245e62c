package dev.shunter.executor.internal.journal;

import dev.shunter.api.apply.JournalSummary;
import dev.shunter.model.Plan;
import dev.shunter.model.Schedule;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A plan and what the journal says has happened to it. Any thread may read it.
 *
 * <p>Steps are numbered from 0: the plan's copies, its deletes, its cleanup, and then one number
 * for each item, for the step that settles it.
 */
public final class History {
  private final String id;
  private final String system;
  private final Plan plan;
  private final int firstDelete;
  private final int firstSettle;
  private final BitSet begun = new BitSet();
  private final BitSet done = new BitSet();
  private final Map<Integer, String> receipts = new HashMap<>();
  private final Map<String, String> notes = new HashMap<>();
  private boolean finished;
  private boolean aborting;

  private record Summary(Plan plan, int copiesDone, boolean aborting, boolean finished)
      implements JournalSummary {}

  /** Starts the history of a plan of which nothing has been done. */
  public History(String id, String system, Plan plan) {
    this.id = id;
    this.system = system;
    this.plan = plan;
    Schedule schedule = plan.schedule();
    firstDelete = schedule.copies().count();
    firstSettle = firstDelete + schedule.deletes().count() + schedule.cleanup().count();
  }

  /** Takes in one record, whether it was just written or is being read back. */
  synchronized void apply(Line line) {
    switch (line.type()) {
      case "begin" -> {
        for (int field = 0; field < line.size(); field++) {
          begun.set(step(line, field));
        }
      }
      case "done" -> {
        for (int field = 0; field < line.size(); field += 2) {
          done.set(step(line, field));
          if (!line.text(field + 1).isEmpty()) {
            receipts.put(step(line, field), line.text(field + 1));
          }
        }
      }
      case "redo", "abort" -> {
        aborting |= line.type().equals("abort");
        for (int field = 0; field < line.size(); field++) {
          done.clear(step(line, field));
        }
      }
      case "note" -> notes.put(line.text(0), line.text(1));
      // Storage that lost a synced record may hide a delete, whose effect would look like a loss.
      case "torn" -> begun.set(firstDelete, firstSettle);
      case "finished" -> finished = true;
      default -> throw new IllegalArgumentException("a run has no record " + line.type());
    }
  }

  private int step(Line line, int field) {
    return Objects.checkIndex(line.number(field), firstSettle + plan.problem().itemCount());
  }

  /** Returns what tells this journal from all others. */
  public String id() {
    return id;
  }

  /** Returns the name of the storage system. */
  public String system() {
    return system;
  }

  /** Returns the plan. */
  public Plan plan() {
    return plan;
  }

  /** Returns how far the plan has come by now. */
  public synchronized JournalSummary summary() {
    return new Summary(plan, done.get(0, firstDelete).cardinality(), aborting, finished);
  }

  /** Tells whether a step is done. */
  public synchronized boolean done(int step) {
    return done.get(step);
  }

  /** Returns the steps that may have begun and are not done. */
  public synchronized BitSet unfinished() {
    BitSet steps = (BitSet) begun.clone();
    steps.andNot(done);
    return steps;
  }

  /** Returns the receipt of a copy that is done, or once was. */
  public synchronized Optional<String> receipt(int step) {
    return Optional.ofNullable(receipts.get(step));
  }

  /** Returns the latest note under a key. */
  public synchronized Optional<String> note(String key) {
    return Optional.ofNullable(notes.get(key));
  }

  /** Tells whether a run has begun to give the plan up, after which it cannot be resumed. */
  public synchronized boolean aborting() {
    return aborting;
  }

  /** Tells whether the plan, or giving it up, is done and the mover has tidied up. */
  public synchronized boolean finished() {
    return finished;
  }
}
