/**
 * Runs the built Felix distribution from tests: as a process with {@link
 * dev.shunter.harness.Migrate}, or inside the test's JVM with {@link dev.shunter.harness.Felix}.
 */
@NullMarked
package dev.shunter.harness;

import org.jspecify.annotations.NullMarked;
