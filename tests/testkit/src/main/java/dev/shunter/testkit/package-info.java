/** Test support for the bundles of this build. It is never installed. */
@NullMarked
package dev.shunter.testkit;

import org.jspecify.annotations.NullMarked;
