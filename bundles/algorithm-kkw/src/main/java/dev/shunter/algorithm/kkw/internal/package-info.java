/**
 * The algorithm of Khuller, Kim and Wan and its variants, as sections 3.1 and 3.2 of the paper give
 * them. {@link dev.shunter.algorithm.kkw.internal.Recipe} puts the steps together, and each step is
 * a class.
 */
@NullMarked
package dev.shunter.algorithm.kkw.internal;

import org.jspecify.annotations.NullMarked;
