/** Packs rounds by size, for plans in which each round waits for the one before. */
@NullMarked
package dev.shunter.algorithm.auto.internal.barrier;

import org.jspecify.annotations.NullMarked;
