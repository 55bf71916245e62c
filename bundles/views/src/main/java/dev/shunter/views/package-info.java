/**
 * What the page and the Eclipse view show of a plan. Start reading at {@link
 * dev.shunter.views.PlanView}. The page's routes answer with these records as they are, so their
 * components are documented JSON fields.
 *
 * <p>This package is not API. It is exported to the bundles named in {@code x-friends} only.
 */
@Export(
    attribute =
        "x-friends:=\"dev.shunter.webconsole,dev.shunter.webconsole.javax,dev.shunter.workbench\"")
@Version("1.0.0")
@NullMarked
package dev.shunter.views;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
