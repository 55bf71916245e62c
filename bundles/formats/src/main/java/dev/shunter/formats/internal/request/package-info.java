/** Turns the options of any front end into requests. */
@NullMarked
package dev.shunter.formats.internal.request;

import org.jspecify.annotations.NullMarked;
