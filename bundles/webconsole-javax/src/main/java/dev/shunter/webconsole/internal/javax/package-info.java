/** Plugs the routes into a Web Console that runs on the javax Servlet API. */
@NullMarked
package dev.shunter.webconsole.internal.javax;

import org.jspecify.annotations.NullMarked;
