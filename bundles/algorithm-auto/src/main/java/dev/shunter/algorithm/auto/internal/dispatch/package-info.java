/**
 * The third stage, which shortens a draft in seconds instead of rounds. Start reading at {@code
 * TimelineSearch}. With every duration 1, the {@code Dispatcher} also packs a draft with detours
 * into fewer rounds.
 *
 * <p><b>Idea.</b> List scheduling. The {@code SenderBalancer} evens out the ports' seconds of work,
 * the {@code Dispatcher} starts a ready copy whenever streams come free, and {@code
 * DoubleJustification} closes the gaps in the resulting {@code Timeline}.
 *
 * <p><b>Invariant.</b> A copy starts only when its sender has the item, both ports have a stream
 * free and its receiver has room. The {@code Precedences} of a draft ensure that room and cannot
 * deadlock. The {@code FreeSpaceGate} can, and then its timeline is dropped.
 *
 * <p><b>Cost.</b> Balancing is linear in the copies. Dispatching costs, for each copy, some heap
 * operations and a scan of its ports' partners. Justification and repeats have an {@code Effort}.
 */
@NullMarked
package dev.shunter.algorithm.auto.internal.dispatch;

import org.jspecify.annotations.NullMarked;
