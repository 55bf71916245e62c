/**
 * Collections of unboxed ints for the inner loops. They are not safe for use by several threads.
 *
 * <p>This package is not API. It is exported to the bundles named in {@code x-friends} only.
 */
@Export(
    attribute =
        "x-friends:=\"dev.shunter.api,dev.shunter.algorithm.auto,dev.shunter.bounds,"
            + "dev.shunter.correspondence,dev.shunter.placement,dev.shunter.retarget,"
            + "dev.shunter.goals\"")
@Version("1.0.0")
@NullMarked
package dev.shunter.collections;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
