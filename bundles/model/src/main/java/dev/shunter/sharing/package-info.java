/**
 * How copies share bandwidth. It is a law of the model, so the verifier and the simulator both
 * follow it.
 *
 * <p>This package is not API. It is exported to the bundles named in {@code x-friends} only.
 */
@Export(attribute = "x-friends:=\"dev.shunter.api\"")
@Version("1.0.0")
@NullMarked
package dev.shunter.sharing;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
