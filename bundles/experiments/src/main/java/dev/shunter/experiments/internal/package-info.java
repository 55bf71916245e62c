/**
 * Runs the paper's evaluation. Each table or figure is a {@link
 * dev.shunter.experiments.internal.Part}, which names the cells that it needs and then describes
 * their results.
 */
@NullMarked
package dev.shunter.experiments.internal;

import org.jspecify.annotations.NullMarked;
