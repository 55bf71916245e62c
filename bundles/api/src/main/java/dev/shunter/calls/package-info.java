/**
 * Calls services that operators swap, and distrusts them: one may throw, block or be withdrawn at
 * any moment. Start reading at {@link dev.shunter.calls.Registry}.
 *
 * <p>This package is not API. It is exported to the bundles named in {@code x-friends} only.
 */
@Export(attribute = "x-friends:=\"dev.shunter.planner,dev.shunter.retarget\"")
@Version("1.0.0")
@NullMarked
package dev.shunter.calls;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
