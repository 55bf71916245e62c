/**
 * How much a search may do, and how several searches share the cores. Neither depends on the
 * machine: budgets count steps, and attempts are ranked by result and number.
 */
@NullMarked
package dev.shunter.algorithm.auto.internal.effort;

import org.jspecify.annotations.NullMarked;
