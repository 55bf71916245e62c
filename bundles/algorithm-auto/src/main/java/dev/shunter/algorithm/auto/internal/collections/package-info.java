/**
 * Collections of unboxed ints for the inner loops. They are not safe for use by several threads.
 */
@NullMarked
package dev.shunter.algorithm.auto.internal.collections;

import org.jspecify.annotations.NullMarked;
