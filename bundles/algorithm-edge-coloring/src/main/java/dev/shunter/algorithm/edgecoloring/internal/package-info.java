/** The Edge Coloring heuristic of the paper's section 3.3. */
@NullMarked
package dev.shunter.algorithm.edgecoloring.internal;

import org.jspecify.annotations.NullMarked;
