/** What both searches share: the disks and items, the traffic, and the changes found. */
@NullMarked
package dev.shunter.retarget.internal.cluster;

import org.jspecify.annotations.NullMarked;
