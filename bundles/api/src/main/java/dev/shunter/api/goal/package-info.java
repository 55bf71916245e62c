/**
 * Placement goals: services that say what is wrong with a layout, and by how much. One search does
 * the moving for all of them. Start reading at {@link dev.shunter.api.goal.Goal}.
 */
@Export
@Version("1.0.0")
@NullMarked
package dev.shunter.api.goal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
