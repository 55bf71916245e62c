package dev.shunter.mover.files.internal.fs;

import java.io.Closeable;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file, folder or link whose metadata can be read and changed. A change that the file system or
 * the user's rights do not allow is left out silently, so read the result back. Names and values of
 * extended attributes are bytes, one to a character.
 */
public interface Inode extends Closeable {
  /** Describes it as it is now. */
  Stat stat() throws IOException;

  /** Returns the names of the extended attributes that this user may see. */
  List<String> attributeNames() throws IOException;

  /** Returns null if there is no such attribute. */
  @Nullable String attribute(String name) throws IOException;

  /** Sets an extended attribute or, given null, removes it. */
  void setAttribute(String name, @Nullable String value) throws IOException;

  /** Sets the owner and the group. Either stays as it is if it is -1. */
  void setOwner(int user, int group) throws IOException;

  /** Sets the permissions, with the set-id and sticky bits. */
  void setMode(int mode) throws IOException;

  /** Sets the times of last access and last modification. */
  void setTimes(Instant accessed, Instant modified) throws IOException;
}
