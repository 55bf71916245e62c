/**
 * The workloads and the evaluation of <i>Data Migration on Parallel Disks: Algorithms and
 * Evaluation</i> by Golubchik, Khuller, Kim, Shargorodskaya and Wan, here called the paper.
 */
@Export
@Version("1.0.0")
@NullMarked
package dev.shunter.api.experiment;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
