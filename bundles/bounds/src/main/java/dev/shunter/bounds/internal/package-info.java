/**
 * Lower bounds on rounds and seconds. Each is a counting argument about a certificate, such as a
 * set of disks or a table of prices, so the search for the certificate may be approximate while the
 * bound stays exact. Only {@code Duties} allows for temporary copies, and only {@code
 * PlacementBound} for other placements.
 */
@NullMarked
package dev.shunter.bounds.internal;

import org.jspecify.annotations.NullMarked;
