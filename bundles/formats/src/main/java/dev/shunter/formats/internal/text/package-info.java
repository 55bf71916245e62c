/** Plans for people to read. */
@NullMarked
package dev.shunter.formats.internal.text;

import org.jspecify.annotations.NullMarked;
