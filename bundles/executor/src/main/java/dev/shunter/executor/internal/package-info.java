/** Carries plans out: decides which step may start, and hands it to a mover. */
@NullMarked
package dev.shunter.executor.internal;

import org.jspecify.annotations.NullMarked;
