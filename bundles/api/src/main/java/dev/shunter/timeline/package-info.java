/**
 * Lays copies that were planned in rounds on a timeline without barriers. Start reading at {@link
 * dev.shunter.timeline.Simulator}. The verifier shares no code with it, since it checks the result.
 *
 * <p>This package is not API. It is exported to the bundles named in {@code x-friends} only.
 */
@Export(
    attribute =
        "x-friends:=\"dev.shunter.planner,dev.shunter.algorithm.auto,dev.shunter.executor\"")
@Version("1.0.0")
@NullMarked
package dev.shunter.timeline;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
