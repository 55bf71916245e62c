/** The planner: it chooses services by name, runs them at arm's length and verifies the result. */
@NullMarked
package dev.shunter.planner.internal;

import org.jspecify.annotations.NullMarked;
