/** Serves a demand table by local search. Copies move, multiply and are dropped. */
@NullMarked
package dev.shunter.retarget.internal.demand;

import org.jspecify.annotations.NullMarked;
