package dev.shunter.api.apply;

import dev.shunter.model.ShunterException;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * One run of a plan on a storage system.
 *
 * <p>A dry run calls {@link #check} and {@link #close}. A real run calls {@link #check}, {@link
 * #begin}, the steps, {@link #end} and {@link #close}. Steps run on several threads at once; the
 * other methods run on one thread, with no step in progress.
 *
 * <p>A step method blocks until its steps are durably done. It fails by throwing a {@link
 * ShunterException}; no further step then starts, or none of those items if the run keeps going. It
 * is never interrupted, and must call {@code job.monitor().checkCancelled()} several times a
 * second. The process may die at any moment, and a step that was not recorded as done is given
 * again, so <b>every step must be safe to repeat</b>, whether it had not begun, is still going on
 * in the storage system, or is complete.
 */
@ConsumerType
public interface MoverSession extends AutoCloseable {
  /**
   * Compares the system with {@link Job#holders} and {@link Job#interrupted}, changing nothing. The
   * run starts only if no problem is reported or thrown.
   *
   * @param problems takes each difference, from any thread; use a {@link LostCopyException} for a
   *     copy that should be there and is not
   */
  void check(Consumer<ShunterException> problems);

  /**
   * Tells whether the copy that an interrupted delete was to remove is certainly still whole. An
   * abort asks before the check, and finishes the item's move unless it is.
   */
  default boolean survived(Step delete) {
    return false;
  }

  /**
   * Tells whether the copy that a delete is to remove has gone already, as it does where a system
   * drops it by itself along with another step. An abort asks before the check, and then finishes
   * the item's move.
   */
  default boolean vanished(Step delete) {
    return false;
  }

  /** Prepares the system, for example by setting a throttle. A resumed run calls it again. */
  default void begin() {}

  /**
   * Makes copies, all from one disk to one other unless each has a {@link #streamShare} below 1.
   * Together they have one stream of each of their disks.
   */
  void copy(List<Step> steps);

  /**
   * Deletes different items from one disk. Just before each delete it must make sure, from the
   * system itself, that the item has its safe number of intact copies on other disks.
   *
   * @throws LostCopyException if one of those copies is gone
   */
  void delete(List<Step> steps);

  /** Tells whether an item needs a last step, even if the plan neither copies nor deletes it. */
  default boolean needsSettling(int item) {
    return false;
  }

  /**
   * Gives items their final form, such as the order of replicas, after all their other steps. Items
   * with an {@link dev.shunter.model.InnerMove} come after the last copy, a round of them at a
   * time.
   */
  default void settle(List<Step> steps) {}

  /**
   * Undoes {@link #begin}, and whatever the notes show that earlier runs left behind. It is called
   * whenever begin was, even if that failed or the run is cancelled, so it must not give up because
   * the monitor says so. The journal is finished only once it has returned from a complete run.
   *
   * @param complete whether every step of the plan is done, which it never is after an abort
   */
  default void end(boolean complete) {}

  /** Releases connections and threads. It changes nothing in the system. */
  @Override
  void close();

  /**
   * Returns the most steps to pass in one call. Deletes take no streams; each disk has one call to
   * {@link #delete} at a time, and there is one call to {@link #settle} at a time.
   */
  default int batchSize(Step.Kind kind) {
    return 1;
  }

  /**
   * Returns how much of a stream a copy needs. Copies that need less than 1 are passed together,
   * whatever their disks and {@link #batchSize}, while their shares add up to at most 1, and one
   * such call runs at a time. It is asked after the check.
   */
  default double streamShare(Step copy) {
    return 1;
  }

  /**
   * Returns about how many seconds a call to {@link #copy} takes in which nothing flows. Copies
   * that are not much longer are allowed to overlap, and predictions count it.
   */
  default double startUp() {
    return 0.02;
  }

  /** Tells whether copies of one item must not overlap. Its other steps never overlap anything. */
  default boolean oneStepPerItem() {
    return false;
  }

  /**
   * Tells whether an item's cleanup should follow its own last copy, because spare copies are a
   * burden. Otherwise the cleanup waits for the last copy of the whole plan.
   */
  default boolean cleansUpEarly() {
    return false;
  }
}
