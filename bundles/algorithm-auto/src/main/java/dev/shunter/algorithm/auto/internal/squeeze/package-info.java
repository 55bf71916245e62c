/**
 * The second stage, which shortens a draft round by round. Start reading at {@code
 * RoundEliminator}.
 *
 * <p><b>Idea.</b> A local search with ejection: the copies of the smallest round push their way
 * into the others. The {@code StreamTable} prices a place by the copies that hold its streams, and
 * {@code RoomByRound} by those that hold its space.
 *
 * <p><b>Invariant.</b> Placed copies never exceed a port's streams or the limit on parallel copies,
 * and a draft is handed out only when all are placed and fit. The search can therefore stop at any
 * step.
 *
 * <p><b>Cost.</b> The caller's {@code Effort} bounds the time. Memory grows with the copies, and
 * with rounds times streams.
 */
@NullMarked
package dev.shunter.algorithm.auto.internal.squeeze;

import org.jspecify.annotations.NullMarked;
