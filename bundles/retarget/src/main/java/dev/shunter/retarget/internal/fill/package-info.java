/**
 * Drains disks and evens out the fill. Copies move; none is made or dropped.
 *
 * <p>Disks without a class count as one class, and those without a rack as one rack. With mixed
 * sizes, evening leaves a disk alone if it is within both 0.5% of its share and half the largest
 * item.
 */
@NullMarked
package dev.shunter.retarget.internal.fill;

import org.jspecify.annotations.NullMarked;
