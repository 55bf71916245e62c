/** Lays out items for a demand table, which maps each item's id to its number of requests. */
@Export
@Version("1.0.0")
@NullMarked
package dev.shunter.api.placement;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
