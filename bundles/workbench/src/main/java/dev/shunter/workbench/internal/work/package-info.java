/** What the view asks of Shunter's services. Nothing here needs a display. */
@NullMarked
package dev.shunter.workbench.internal.work;

import org.jspecify.annotations.NullMarked;
