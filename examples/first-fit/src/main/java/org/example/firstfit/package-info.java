/** An add-on algorithm for Shunter, to copy from. */
@NullMarked
package org.example.firstfit;

import org.jspecify.annotations.NullMarked;
