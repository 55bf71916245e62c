/**
 * The storage that an operator has configured, for front ends that must take no path or address
 * from their users.
 */
@Export
@Version("1.0.0")
@NullMarked
package dev.shunter.api.storage;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
