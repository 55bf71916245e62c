/**
 * The search that all goals share. Start reading at {@link
 * dev.shunter.retarget.internal.search.Search}: it makes the moves that a request forces, and then
 * anneals one cost over all goals.
 */
@NullMarked
package dev.shunter.retarget.internal.search;

import org.jspecify.annotations.NullMarked;
