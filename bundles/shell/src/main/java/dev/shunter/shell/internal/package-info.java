/**
 * The {@code migrate} commands. Each is one component that extends {@link
 * dev.shunter.shell.internal.ShellCommand}, and only parses, calls a service and prints.
 */
@NullMarked
package dev.shunter.shell.internal;

import org.jspecify.annotations.NullMarked;
