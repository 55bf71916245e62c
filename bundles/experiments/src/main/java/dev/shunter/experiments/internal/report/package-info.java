/** Writes tables and charts as CSV, SVG and HTML. All text is escaped here. */
@NullMarked
package dev.shunter.experiments.internal.report;

import org.jspecify.annotations.NullMarked;
