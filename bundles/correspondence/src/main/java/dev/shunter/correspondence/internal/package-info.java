/** The stock correspondences, which decide which disk takes which group of the target. */
@NullMarked
package dev.shunter.correspondence.internal;

import org.jspecify.annotations.NullMarked;
