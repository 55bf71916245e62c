/**
 * The heuristics of the paper's section 3.3 that run one matching per round.
 *
 * <p>Each round builds a new graph with an edge for every pair of disks that could copy, as the
 * paper describes. An item with many holders and many receivers therefore makes them slow.
 */
@NullMarked
package dev.shunter.algorithm.matching.internal;

import org.jspecify.annotations.NullMarked;
