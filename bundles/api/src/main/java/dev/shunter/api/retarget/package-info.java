/** Chooses a target layout that is cheap to reach from the current one. */
@Export
@Version("1.1.0")
@NullMarked
package dev.shunter.api.retarget;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
