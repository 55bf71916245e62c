/**
 * The stock correspondences, which decide which disk takes which group of the target.
 *
 * <p>The min-sum and min-max matchings are exact while {@code Overlaps} can list every offer, which
 * it always can up to 2,236 disks. A group with more offers than its share is priced on a shortlist
 * of disks, and may still go to any other. The placement is then valid, but perhaps not the best.
 *
 * <p>While {@code Balanced} puts those matchings forward too, its plan is no longer than theirs for
 * the same algorithm and seed. The exceptions are a time limit that ends the trials, and the
 * planner's preference for a plan without temporary copies.
 *
 * <p>Items that the target does not mention count against their disk's capacity, unless they are
 * pruned. Too few suitable disks is bad input, whereas too little room is a refusal.
 */
@NullMarked
package dev.shunter.correspondence.internal;

import org.jspecify.annotations.NullMarked;
