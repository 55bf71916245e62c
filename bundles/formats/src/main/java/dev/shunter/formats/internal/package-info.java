/** The facade that finds a format for each file. */
@NullMarked
package dev.shunter.formats.internal;

import org.jspecify.annotations.NullMarked;
