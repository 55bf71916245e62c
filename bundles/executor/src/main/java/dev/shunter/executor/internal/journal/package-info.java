/** The journal: one append-only file with a plan and what has been done of it. */
@NullMarked
package dev.shunter.executor.internal.journal;

import org.jspecify.annotations.NullMarked;
