/**
 * Boots the Felix distribution. This code runs outside the framework and sees none of the product's
 * classes, so it reaches the bundles through services whose types belong to the JDK.
 */
@NullMarked
package dev.shunter.launcher;

import org.jspecify.annotations.NullMarked;
