/**
 * The third stage, which shortens a draft in seconds instead of rounds. Start reading at {@code
 * TimelineSearch}.
 *
 * <p><b>Idea.</b> List scheduling. The {@code SenderBalancer} evens out the seconds of work of
 * ports and pipes. The shared {@code Simulator} then starts a ready copy whenever streams come
 * free, and closes the gaps in the resulting {@code Timeline}.
 *
 * <p><b>Invariant.</b> A copy starts only when its receiver has room. A draft's deletes ensure that
 * room and cannot deadlock. The {@code FreeSpaceGate} can, and then its timeline is dropped.
 *
 * <p><b>Cost.</b> Balancing is linear in the copies, and dispatching nearly so. Justification and
 * repeats have an {@code Effort}.
 */
@NullMarked
package dev.shunter.algorithm.auto.internal.dispatch;

import org.jspecify.annotations.NullMarked;
