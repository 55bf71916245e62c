/**
 * The default algorithm. Its three stages pass a {@code Draft} along, and each has a package.
 *
 * <ol>
 *   <li>{@code build} fills rounds one at a time, serving the most urgent disks and items first.
 *   <li>{@code squeeze} takes rounds out by moving their copies into the others.
 *   <li>{@code dispatch} lays the copies on a timeline, when they differ in duration or share
 *       bandwidth. A large problem starts here, and is built only if its disks are too full for
 *       that. If each round waits for the one before, {@code barrier} takes its place.
 * </ol>
 *
 * <p>This package runs the stages, and settles or refuses what is short of space. Start reading at
 * {@code AutoAlgorithm}. The stages share {@code draft} and {@code effort}; the only use of one by
 * another is that {@code dispatch} calls {@code squeeze}.
 *
 * <p>Work is counted in steps and all chance comes from the seed, so the same input and seed give
 * the same plan unless the time limit ends the search.
 */
@NullMarked
package dev.shunter.algorithm.auto.internal;

import org.jspecify.annotations.NullMarked;
