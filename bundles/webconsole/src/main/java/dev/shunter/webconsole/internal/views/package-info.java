/** What the routes answer. Each record is a JSON object of the documented API. */
@NullMarked
package dev.shunter.webconsole.internal.views;

import org.jspecify.annotations.NullMarked;
