/** Times whole processes on generated workloads, and prints ratios from one run. */
@NullMarked
package dev.shunter.benchmark;

import org.jspecify.annotations.NullMarked;
