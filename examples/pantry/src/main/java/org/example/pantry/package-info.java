/** An add-on storage system for Shunter, to copy from. */
@NullMarked
package org.example.pantry;

import org.jspecify.annotations.NullMarked;
