/**
 * The services that plan a migration.
 *
 * <p>To plan, call the {@link dev.shunter.api.Planner}. To add an algorithm, register a {@link
 * dev.shunter.api.MigrationAlgorithm} with {@link dev.shunter.api.ShunterAlgorithm}. Any service
 * may be called by several threads at once.
 */
@Export
@Version("1.1.0")
@NullMarked
package dev.shunter.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
