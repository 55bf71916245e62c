/**
 * The default algorithm. It <em>builds</em> rounds one at a time, serving the most urgent disks and
 * items first; <em>squeezes</em> out rounds by moving their copies into the others; and, with a
 * rate, <em>dispatches</em> the copies on a timeline. Start reading at {@code AutoAlgorithm}.
 */
@NullMarked
package dev.shunter.algorithm.auto.internal;

import org.jspecify.annotations.NullMarked;
