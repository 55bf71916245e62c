/** The widgets that show a plan. */
@NullMarked
package dev.shunter.workbench.internal.result;

import org.jspecify.annotations.NullMarked;
