package dev.shunter.storages;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A migration at one moment.
 *
 * @param aborting whether it is being given up
 * @param figures nothing until there is a plan
 * @param stage what the run that is under way does, with the time left
 * @param fraction how much of that stage is done, if that is known
 * @param warnings those of the run that is under way, or why the journal cannot be read
 */
public record Status(
    String id,
    String storage,
    State state,
    boolean aborting,
    @Nullable Figures figures,
    @Nullable String stage,
    @Nullable Double fraction,
    List<String> warnings,
    List<Event> events) {

  /** Where a migration stands. */
  public enum State {
    /** No run has got past its check, so nothing was changed. */
    UNBEGUN,
    RUNNING,
    STOPPING,
    /** It was stopped, failed or was killed, and can be resumed or aborted. */
    STOPPED,
    FINISHED,
    ABORTED,
    /** The journal is damaged, or another process has it. */
    UNREADABLE
  }

  /**
   * The size of a plan.
   *
   * @param copiesDone as of the end of the last run
   * @param bytes what the copies come to, if the items have sizes
   * @param seconds the length of the plan's timeline, if it has one
   * @param noThrottle why its storage system takes no throttle, if it takes none
   * @param terms the storage system's words for disks and items
   */
  public record Figures(
      int rounds,
      int copies,
      int copiesDone,
      @Nullable Double bytes,
      @Nullable Double seconds,
      @Nullable String noThrottle,
      Map<String, String> terms) {}
}
