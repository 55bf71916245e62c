/** The heuristics of the paper's section 3.3 that run one matching per round. */
@NullMarked
package dev.shunter.algorithm.matching.internal;

import org.jspecify.annotations.NullMarked;
