/** The indexes behind a plan's view. */
@NullMarked
package dev.shunter.views.internal;

import org.jspecify.annotations.NullMarked;
