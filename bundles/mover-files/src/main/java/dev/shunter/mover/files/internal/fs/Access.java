package dev.shunter.mover.files.internal.fs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Who may do what with a file or a folder, by its mode and its POSIX access control list. */
public final class Access {
  public static final int READ = 4;
  public static final int WRITE = 2;
  public static final int SEARCH = 1;

  private static final int ALL = 7;
  private static final int STRANGER = -1;
  private static final int ROOT = 0;
  private static final int NAMED_USER = 2;
  private static final int OWNING_GROUP = 4;
  private static final int NAMED_GROUP = 8;

  private final Map<Integer, Integer> users = new HashMap<>();
  private final Map<Integer, Integer> groups = new HashMap<>();
  private final int others;

  private Access(Metadata metadata) {
    Stat stat = metadata.stat();
    // With a list, the group's bits in the mode are the most that any entry of the list grants.
    int mask = (stat.permissions() >> 3) & ALL;
    others = stat.permissions() & ALL;
    String list = metadata.attributes().get(Metadata.ACCESS_LIST);
    if (list == null) {
      groups.put(stat.group(), mask);
    } else {
      ByteBuffer entries = ISO_8859_1.encode(list).order(ByteOrder.LITTLE_ENDIAN);
      for (int at = 4; at + 8 <= entries.limit(); at += 8) {
        int rights = entries.getShort(at + 2) & mask;
        switch (entries.getShort(at)) {
          case NAMED_USER -> users.put(entries.getInt(at + 4), rights);
          case OWNING_GROUP -> groups.merge(stat.group(), rights, (one, other) -> one | other);
          case NAMED_GROUP ->
              groups.merge(entries.getInt(at + 4), rights, (one, other) -> one | other);
          default -> {}
        }
      }
    }
    users.put(stat.owner(), (stat.permissions() >> 6) & ALL);
  }

  /**
   * Tells whether a copy gives anybody one of some rights that the original does not. Root, the
   * original's owner and the user who moves it do not count, since they could take the right
   * anyway. An access list of another kind than POSIX's cannot be read, so any change to one
   * counts.
   */
  public static boolean widens(Metadata original, Metadata copy, int rights, int mover) {
    for (Map.Entry<String, String> attribute : original.attributes().entrySet()) {
      String name = attribute.getKey();
      if (Metadata.isAccessList(name)
          && !name.startsWith("system.posix_acl_")
          && !attribute.getValue().equals(copy.attributes().get(name))
          && (original.stat().permissions() & rights) != rights) {
        return true;
      }
    }
    Access before = new Access(original);
    Access after = new Access(copy);
    Set<Integer> users = named(before.users, after.users);
    users.removeAll(List.of(ROOT, original.stat().owner(), mover));
    Set<Integer> groups = named(before.groups, after.groups);
    for (int user : users) {
      // Someone who gains by many groups gains by two: one that now grants, and one that barred.
      for (int one : groups) {
        for (int other : groups) {
          if ((after.of(user, one, other) & ~before.of(user, one, other) & rights) != 0) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static Set<Integer> named(Map<Integer, Integer> one, Map<Integer, Integer> other) {
    Set<Integer> all = new HashSet<>(one.keySet());
    all.addAll(other.keySet());
    all.add(STRANGER);
    return all;
  }

  private int of(int user, int group, int secondGroup) {
    boolean member = groups.containsKey(group) || groups.containsKey(secondGroup);
    return users.getOrDefault(
        user,
        member ? groups.getOrDefault(group, 0) | groups.getOrDefault(secondGroup, 0) : others);
  }
}
