/** The component behind each configured storage, and what it keeps beside the journals. */
@NullMarked
package dev.shunter.storages.internal;

import org.jspecify.annotations.NullMarked;
