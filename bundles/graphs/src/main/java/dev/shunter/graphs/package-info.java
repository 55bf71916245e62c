/**
 * Flows, matchings and edge colouring for the algorithms of <i>Data Migration on Parallel Disks:
 * Algorithms and Evaluation</i> by Golubchik, Khuller, Kim, Shargorodskaya and Wan, here called the
 * paper.
 *
 * <p>This package is not API. It is exported to the bundles named in {@code x-friends} only. Every
 * result depends on the arguments and the context's seed alone.
 */
@Export(
    attribute =
        "x-friends:=\"dev.shunter.algorithm.matching,dev.shunter.algorithm.kkw,"
            + "dev.shunter.algorithm.edge.coloring\"")
@Version("1.0.0")
@NullMarked
package dev.shunter.graphs;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
