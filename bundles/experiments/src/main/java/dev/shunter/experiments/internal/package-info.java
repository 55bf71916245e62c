/**
 * Runs the paper's evaluation. Each table or figure is a {@link
 * dev.shunter.experiments.internal.Part}, which names the cells that it needs and then describes
 * their results.
 *
 * <p>An average is total rounds over total bounds, since that fits the digits that the paper
 * prints. Figures 7 and 8 measure every correspondence against the bound under min-max, so a ratio
 * can be below 1. In the findings, "much better" is read as half the rounds, and "many instances"
 * as a tenth of them. The order of the algorithms is tested apart for Zipf and geometric demand,
 * because the paper makes the latter an exception. A quick run omits the finding on random weights,
 * which the paper's own table does not show at the smallest size.
 */
@NullMarked
package dev.shunter.experiments.internal;

import org.jspecify.annotations.NullMarked;
