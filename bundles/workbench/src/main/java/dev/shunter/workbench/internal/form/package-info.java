/** The widgets that ask what to plan, and where to export it. */
@NullMarked
package dev.shunter.workbench.internal.form;

import org.jspecify.annotations.NullMarked;
