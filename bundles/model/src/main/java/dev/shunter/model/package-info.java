/**
 * Immutable layouts, problems and plans, and the verifier that judges a plan.
 *
 * <p>Two {@link dev.shunter.model.Layout}s make a {@link dev.shunter.model.Migration}; placing its
 * groups on disks makes a {@link dev.shunter.model.Problem}; an algorithm answers with a {@link
 * dev.shunter.model.Schedule}. Disks and items are numbered from 0 so that millions of copies fit
 * in primitive arrays. Every value may be shared between threads; builders may not.
 */
@Export
@Version("1.1.0")
@NullMarked
package dev.shunter.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
