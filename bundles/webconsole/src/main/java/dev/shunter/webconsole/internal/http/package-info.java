/** Requests and replies, independent of the servlet API that the console runs on. */
@NullMarked
package dev.shunter.webconsole.internal.http;

import org.jspecify.annotations.NullMarked;
