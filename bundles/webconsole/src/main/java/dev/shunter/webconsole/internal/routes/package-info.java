/** The page and the JSON routes, which docs/reference/routes.md describes. */
@NullMarked
package dev.shunter.webconsole.internal.routes;

import org.jspecify.annotations.NullMarked;
