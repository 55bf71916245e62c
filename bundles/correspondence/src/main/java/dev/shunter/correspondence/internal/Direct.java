package dev.shunter.correspondence.internal;

import dev.shunter.api.Context;
import dev.shunter.api.Correspondence;
import dev.shunter.api.ShunterCorrespondence;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import dev.shunter.model.Migration;
import java.util.Arrays;
import org.osgi.service.component.annotations.Component;

/** Takes the target literally: each group goes to the disk of its id, or else of its position. */
@Component
@ShunterCorrespondence(
    name = "direct",
    description = "Each entry of the target goes to the disk of its id, or of its position")
public final class Direct implements Correspondence {
  @Override
  public int[] place(Migration migration, Context context) {
    Layout target = migration.target();
    int[] placement = literal(migration);
    if (!target.named() && placement.length > migration.current().disks().size()) {
      throw Shortage.tooManyGroups(migration);
    }
    for (int group = 0; group < placement.length; group++) {
      if (!migration.allows(group, placement[group])) {
        throw new InputException(
            target.name(),
            "entry " + (group + 1),
            "the disk at this position, %s, is of another class or rack; reorder the entries, or use --correspondence balanced"
                .formatted(migration.disks().get(group).id()));
      }
    }
    return placement;
  }

  /** Returns the disk of each group's id or position, whether or not it exists and may take it. */
  static int[] literal(Migration migration) {
    Layout target = migration.target();
    int[] placement = new int[target.disks().size()];
    Arrays.setAll(
        placement,
        group -> target.named() ? migration.findDisk(target.disks().get(group).id()) : group);
    return placement;
  }
}
