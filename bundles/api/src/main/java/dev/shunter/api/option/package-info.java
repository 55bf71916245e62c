/**
 * Options that are declared once and offered by every front end, as flags or as the fields of a
 * request. A storage system declares its own.
 */
@Export
@Version("1.0.0")
@NullMarked
package dev.shunter.api.option;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
