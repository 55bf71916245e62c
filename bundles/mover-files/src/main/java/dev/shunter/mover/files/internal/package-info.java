/**
 * Storage whose disks are directories, and whose items are the files, links and special files below
 * them.
 *
 * <p>A copy is written as {@code .shunter-*.part} beside its destination. It gets its metadata, is
 * synced and read back, and then takes its name in a way that cannot replace another file. An
 * identical file that has appeared there since the scan is taken as the copy. {@code Deleter}
 * renames an original to {@code .shunter-*.was-NAME} while it proves the other copies, and after a
 * crash the next run restores the name. Where a directory cannot be locked, the lock is the file
 * {@code .shunter-lock}. A scan leaves all of these out.
 *
 * <p>{@code GroupSync} syncs small files together on ext4, XFS and Btrfs, from Linux 5.17. Any
 * other file has a sync of its own. A large partial copy outlasts a stop, unless it could not be
 * synced or read, or its item is skipped. The next run keeps as much of it as {@code Remnant} finds
 * to be right.
 *
 * <p>Symbolic links on the way to a file are looked for just before each batch, which stops
 * accidents but not a race by a hostile user. The throttle does not count reads that only verify. A
 * scan refuses a directory below a mount point of {@code /etc/fstab} on which nothing is mounted,
 * and one that it cannot read, except {@code lost+found}.
 */
@NullMarked
package dev.shunter.mover.files.internal;

import org.jspecify.annotations.NullMarked;
