/** What the operating system knows and can do about files. It knows nothing of plans. */
@NullMarked
package dev.shunter.mover.files.internal.fs;

import org.jspecify.annotations.NullMarked;
