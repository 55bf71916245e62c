/** Storage whose disks are directories, and whose items are the regular files below them. */
@NullMarked
package dev.shunter.mover.files.internal;

import org.jspecify.annotations.NullMarked;
