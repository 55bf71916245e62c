/** The page and the JSON routes, which docs/console.md describes. */
@NullMarked
package dev.shunter.webconsole.internal.routes;

import org.jspecify.annotations.NullMarked;
