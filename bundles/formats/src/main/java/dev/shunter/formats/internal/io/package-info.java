/** Decoding of input, and output that is complete or absent. */
@NullMarked
package dev.shunter.formats.internal.io;

import org.jspecify.annotations.NullMarked;
