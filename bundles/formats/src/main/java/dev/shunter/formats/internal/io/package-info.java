/**
 * Decoding of input, and output that is complete or absent.
 *
 * <p>A replaced file keeps its permissions. Output to a symbolic link replaces the file that it
 * points to, and output to a pipe or a device is written directly. An input is held in memory
 * whole.
 */
@NullMarked
package dev.shunter.formats.internal.io;

import org.jspecify.annotations.NullMarked;
