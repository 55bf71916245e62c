package dev.shunter.storages;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line of a migration's log.
 *
 * @param time the moment, in ISO 8601
 * @param user who asked, if anybody did
 * @param throttle that of the run which begins
 * @param messages why a run failed, and what it warned and informed of
 */
public record Event(
    String time,
    Kind kind,
    @Nullable String user,
    @Nullable Long throttle,
    boolean keepGoing,
    List<String> messages) {
  /** What happened. The first four are asked for, and the others end a run. */
  public enum Kind {
    START,
    RESUME,
    ABORT,
    STOP,
    STOPPED,
    FAILED,
    FINISHED,
    ABORTED
  }
}
