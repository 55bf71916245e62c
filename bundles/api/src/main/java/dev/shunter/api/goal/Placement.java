package dev.shunter.api.goal;

import dev.shunter.model.Disk;
import dev.shunter.model.Layout;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A target in the making, as goals see it. Disks and items have their numbers in {@link #layout}.
 * Copies are numbered item by item, and only their disks change. It serves one thread.
 */
@ProviderType
public interface Placement {
  /** The disk of a copy that is lifted, and the number of a collection or pool that is none. */
  int NONE = -1;

  /** Returns the layout that the search starts from, for the fields of items and collections. */
  Layout layout();

  /** Returns the target's disks: those of the layout, and then the new ones. */
  List<Disk> disks();

  /** Returns the number of copies. */
  int copyCount();

  /** Returns the first copy of an item. Its copies end before the first of {@code item + 1}. */
  int start(int item);

  /** Returns a copy's item. */
  int item(int copy);

  /** Returns a copy's disk, or {@link #NONE} while it is lifted. */
  int disk(int copy);

  /** Returns the space that a copy takes. Items that move as one count as their first. */
  long size(int copy);

  /** Returns what it costs to make a copy: about 1 at the mean size, and never 0. */
  double price(int copy);

  /** Tells whether a copy's disk comes first in its item's {@link Layout#order}. */
  boolean first(int copy);

  /** Returns the number of collections. */
  int collectionCount();

  /** Returns a collection's id. */
  String collectionId(int collection);

  /** Returns the collection of a copy's item, or {@link #NONE}. */
  int collection(int copy);

  /** Returns the number of pools. A pool is the disks of one class that may be given copies. */
  int poolCount();

  /** Returns the disks of a pool, in a new array. It may be empty. */
  int[] disksOf(int pool);

  /**
   * Returns the pool in which a copy ends, or {@link #NONE} if it stays on a disk that is not up.
   */
  int pool(int copy);

  /** Returns a disk's claim in its pool: its capacity if all there have one, or else 1. */
  double weight(int disk);

  /** Returns the most space that the target may use on a disk. */
  long limit(int disk);

  /** Returns a number for a disk's value of the widest label in {@link Layout#spread}. */
  int domain(int disk);

  /** Tells whether the item of a copy must keep one in each {@link #domain} of the copy's pool. */
  boolean inEveryDomain(int copy);

  /** Returns the most copies that the item of a copy may have in one {@link #domain}. */
  int mostInDomain(int copy);

  /**
   * Returns how much further from being spread its item would be with a lifted copy on a disk: 0 if
   * no further, at least 1 otherwise, and the more the wider the level.
   */
  int unspread(int copy, int disk);

  /** Says why an item is not spread, if it is not. None of its copies may be lifted. */
  Optional<String> whyNotSpread(int item);

  /** Tells whether the request pursues a goal, so that another can leave it some room. */
  boolean pursues(String goal);

  /** Tells whether only the copies that must be made are made, so that no disk can be topped up. */
  boolean forcedOnly();
}
