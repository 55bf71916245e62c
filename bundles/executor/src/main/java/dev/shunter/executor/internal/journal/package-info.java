/**
 * The journal: one append-only file with a plan and what has been done of it.
 *
 * <p>In version 1, {@code DIR/journal} is UTF-8 text with one record on each line. A record is the
 * CRC-32C of the rest of its line in eight hexadecimal digits, a type, and fields, with tabs
 * between them. A backslash, control character or UTF-16 surrogate in a field is written as a
 * backslash and four hexadecimal digits.
 *
 * <ul>
 *   <li>{@code shunter-journal}: the version. Every later release must resume it.
 *   <li>{@code layout}: a layout's name. The current layout comes before the target.
 *   <li>{@code item}, {@code disk}: {@code name=value} for each field or entry of a list, then
 *       {@code label} and {@code text} for each label. Each layout numbers its own from 0.
 *   <li>{@code whole}, {@code collection}: likewise the fields of the layout and of a collection.
 *   <li>{@code holds}: a disk and its items.
 *   <li>{@code options}: the limits, prune and archive, as {@code name=value}.
 *   <li>{@code origin}: likewise the algorithm, correspondence, seed, and bound with its scope.
 *   <li>{@code placement}: the disk for each entry of the target.
 *   <li>{@code copy}, {@code delete}, {@code cleanup}: round, item, sender or -1, disk, and the
 *       start if there is a timeline.
 *   <li>{@code sealed}: the journal's {@code id} and storage {@code system}. Until it is written,
 *       nothing has begun and the plan is written anew.
 *   <li>{@code begin}: steps that are about to start.
 *   <li>{@code done}: pairs of a step and the mover's receipt for it.
 *   <li>{@code redo}: copies that were lost and must be made again.
 *   <li>{@code abort}: the plan is given up, and these finished steps are being taken back.
 *   <li>{@code note}: a key and a value that the mover needs after a crash.
 *   <li>{@code torn}: a crash cut the previous line short, so it is ignored.
 *   <li>{@code finished}: nothing is left to do.
 * </ul>
 *
 * <p>From {@code placement} on, disks and items are numbered as in the current layout. Those that
 * only the target has follow, and the archive is last. {@code History} says how steps are numbered.
 * From {@code sealed} on, a record is synced before it takes effect.
 */
@NullMarked
package dev.shunter.executor.internal.journal;

import org.jspecify.annotations.NullMarked;
