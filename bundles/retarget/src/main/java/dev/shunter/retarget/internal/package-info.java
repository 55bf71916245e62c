/** The retarget service: runs a search, checks its target with the planner, and measures it. */
@NullMarked
package dev.shunter.retarget.internal;

import org.jspecify.annotations.NullMarked;
