/**
 * Carries migrations out on configured storage, and finds them again after a restart. Start reading
 * at {@link dev.shunter.storages.ManagedStorage}.
 *
 * <p>This package is not API. It is exported to the bundles named in {@code x-friends} only.
 */
@Export(attribute = "x-friends:=\"dev.shunter.webconsole,dev.shunter.webconsole.javax\"")
@Version("1.0.0")
@NullMarked
package dev.shunter.storages;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
