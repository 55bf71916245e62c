/** The Eclipse view. Start reading at {@link dev.shunter.workbench.internal.MigrationView}. */
@NullMarked
package dev.shunter.workbench.internal;

import org.jspecify.annotations.NullMarked;
