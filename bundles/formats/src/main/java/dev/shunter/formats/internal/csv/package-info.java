/** Layouts, sizes, demand and plans as tables. */
@NullMarked
package dev.shunter.formats.internal.csv;

import org.jspecify.annotations.NullMarked;
