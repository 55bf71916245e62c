/** How every part of Shunter follows services that come and go, and chooses among them. */
@Export
@Version("1.1.0")
@NullMarked
package dev.shunter.api.service;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
