/** What the form and the result both need of SWT. */
@NullMarked
package dev.shunter.workbench.internal.widgets;

import org.jspecify.annotations.NullMarked;
