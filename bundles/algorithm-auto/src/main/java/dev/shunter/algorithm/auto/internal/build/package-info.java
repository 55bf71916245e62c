/**
 * The first stage, which makes a draft from nothing. Start reading at {@code RoundBuilder}.
 *
 * <p><b>Idea.</b> Each round is a matching that serves the most urgent first. The {@code
 * UrgencyQueue} says whose turn it is, and the {@code GreedyChooser} picks a copy from the {@code
 * Backlog}. If all partners are busy, the {@code AlternatingPathSearch} rearranges the {@code
 * OpenRound}. If no copy has room in the {@code DiskSpace}, the {@code DeadlockBreaker} makes some.
 *
 * <p><b>Invariant.</b> A closed round is final and keeps every limit. The one exception is capacity
 * that the draft lists as an overdraft.
 *
 * <p><b>Cost.</b> About linear in the copies, since choices are sampled and paths have a budget.
 */
@NullMarked
package dev.shunter.algorithm.auto.internal.build;

import org.jspecify.annotations.NullMarked;
