/** The Item by Item heuristic of the paper's section 3.3. */
@NullMarked
package dev.shunter.algorithm.itembyitem.internal;

import org.jspecify.annotations.NullMarked;
