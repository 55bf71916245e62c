/** Long work that a caller starts, follows and cancels. */
@NullMarked
package dev.shunter.webconsole.internal.jobs;

import org.jspecify.annotations.NullMarked;
