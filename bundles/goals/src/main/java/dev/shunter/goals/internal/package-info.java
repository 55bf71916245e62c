/** The stock goals. Each is one class, and those that even something out share {@code Evenness}. */
@NullMarked
package dev.shunter.goals.internal;

import org.jspecify.annotations.NullMarked;
