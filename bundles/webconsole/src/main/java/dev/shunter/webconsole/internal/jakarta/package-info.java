/** Plugs the routes into a Web Console that runs on the Jakarta Servlet API. */
@NullMarked
package dev.shunter.webconsole.internal.jakarta;

import org.jspecify.annotations.NullMarked;
