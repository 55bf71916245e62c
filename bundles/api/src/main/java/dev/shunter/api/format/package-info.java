/**
 * The services that read and write layouts and plans.
 *
 * <p>Front ends call {@link dev.shunter.api.format.Formats}. To add a kind of file, register a
 * {@link dev.shunter.api.format.LayoutFormat}, {@link dev.shunter.api.format.SizeFormat} or {@link
 * dev.shunter.api.format.PlanFormat}. Any service may be called by several threads at once.
 */
@Export
@Version("1.1.0")
@NullMarked
package dev.shunter.api.format;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
