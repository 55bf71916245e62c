/** Drains disks and evens out the fill. Copies move; none is made or dropped. */
@NullMarked
package dev.shunter.retarget.internal.fill;

import org.jspecify.annotations.NullMarked;
