/**
 * How much a search may do, and how several searches share the cores. Within the time limit,
 * neither depends on the machine: budgets count steps, and attempts are ranked by result and
 * number.
 */
@NullMarked
package dev.shunter.algorithm.auto.internal.effort;

import org.jspecify.annotations.NullMarked;
