/** Sliding-window placement, and the demand that a layout serves. */
@NullMarked
package dev.shunter.placement.internal;

import org.jspecify.annotations.NullMarked;
