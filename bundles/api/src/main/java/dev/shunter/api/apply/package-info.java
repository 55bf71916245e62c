/**
 * The services that read real storage and carry a plan out on it.
 *
 * <p>To scan or apply, call the {@link dev.shunter.api.apply.PlanExecutor}. To add a storage
 * system, register a {@link dev.shunter.api.apply.LayoutScanner} and a {@link
 * dev.shunter.api.apply.Mover} with {@link dev.shunter.api.apply.ShunterStorage}.
 */
@Export
@Version("1.1.0")
@NullMarked
package dev.shunter.api.apply;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
