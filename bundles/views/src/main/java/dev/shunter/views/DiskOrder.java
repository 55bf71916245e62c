package dev.shunter.views;

/** The orders in which a plan's disks can be listed. */
public enum DiskOrder {
  /** The most work for each stream first. */
  BUSIEST,
  /** The highest peak first: as a share of capacity, then the disks without one by space. */
  FULLEST,
  /** As the layouts list them. */
  LAYOUT
}
