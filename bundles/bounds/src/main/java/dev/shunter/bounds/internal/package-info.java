/**
 * Lower bounds on rounds and seconds. Each is a counting argument about a certificate, such as a
 * set of disks or a table of prices, so the search for the certificate may be approximate while the
 * bound stays exact. Only {@code Duties} allows for temporary copies, and only {@code
 * PlacementBound} for other placements.
 *
 * <p>The density, space, chain and time-indexed bounds have no wider form. The chain bound is tried
 * up to 100,000 copies, and the density and time-indexed bounds only when a plan is above the
 * others. The budget of {@code PlacementBound} covers about 1,000 disks.
 *
 * <p>This bundle, the correspondences and the default algorithm use primitive arrays instead of
 * JGraphT, because a million copies make graphs of 3 to over 50 million edges.
 */
@NullMarked
package dev.shunter.bounds.internal;

import org.jspecify.annotations.NullMarked;
