package dev.shunter.retarget.internal.search;

import dev.shunter.api.goal.Goal;
import java.util.function.Function;

/**
 * A goal as one request uses it.
 *
 * @param pursued whether its cost counts; a hard goal that the request does not name only vetoes
 * @param blame throws a failure that names the goal, for what the goal has thrown
 */
public record NamedGoal(
    String name,
    Goal goal,
    boolean pursued,
    boolean hard,
    Function<Throwable, RuntimeException> blame) {}
