/** Layouts and plans as JSON. */
@NullMarked
package dev.shunter.formats.internal.json;

import org.jspecify.annotations.NullMarked;
