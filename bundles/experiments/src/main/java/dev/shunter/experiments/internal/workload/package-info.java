/** The demands and layouts of the paper's section 4. */
@NullMarked
package dev.shunter.experiments.internal.workload;

import org.jspecify.annotations.NullMarked;
