/**
 * What the stages pass along: a {@code Draft} of the schedule. The shared {@code DeferredDeletes}
 * turn it into a schedule.
 *
 * <p>A <em>release</em> is the round from which an unwanted copy may go. It becomes a
 * <em>delete</em> only if a copy needs its space or returns the item to that disk; the rest is left
 * to the cleanup. A <em>detour</em> is a temporary copy, made to free space.
 */
@NullMarked
package dev.shunter.algorithm.auto.internal.draft;

import org.jspecify.annotations.NullMarked;
