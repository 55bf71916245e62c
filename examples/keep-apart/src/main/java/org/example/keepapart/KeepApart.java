package org.example.keepapart;

import dev.shunter.api.goal.Finding;
import dev.shunter.api.goal.Goal;
import dev.shunter.api.goal.Measure;
import dev.shunter.api.goal.Placement;
import dev.shunter.api.goal.ShunterGoal;
import dev.shunter.model.Attributes;
import dev.shunter.model.Field;
import dev.shunter.model.Layout;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.NullMarked;
import org.osgi.service.component.annotations.Component;

/**
 * Keeps two collections off each other's disks. A layout names them with the label {@code side}:
 *
 * <pre>"collections": [{"id": "orders", "labels": {"side": "a"}},
 *                 {"id": "logs", "labels": {"side": "b"}}]</pre>
 */
@NullMarked
@Component
@ShunterGoal(
    name = "keep-apart",
    description = "Keeps the sides a and b on different disks.",
    order = 150)
public final class KeepApart implements Goal {
  private static final List<String> SIDES = List.of("a", "b");

  /** Returns 0 or 1 for a collection on a side, or else -1. */
  private static int side(Layout layout, String collection) {
    Attributes fields = layout.collections().getOrDefault(collection, Attributes.NONE);
    return SIDES.indexOf(fields.get(Field.LABELS).orElse(Map.of()).getOrDefault("side", ""));
  }

  @Override
  public boolean byDefault(Layout layout) {
    return layout.collections().keySet().stream().anyMatch(id -> side(layout, id) >= 0);
  }

  @Override
  public Measure measure(Placement placement) {
    int[] sideOf =
        IntStream.range(0, placement.copyCount())
            .map(placement::collection)
            .map(
                own ->
                    own == Placement.NONE
                        ? -1
                        : side(placement.layout(), placement.collectionId(own)))
            .toArray();
    // A meeting must cost more than moving even the largest copy does.
    double meeting =
        8 * IntStream.range(0, sideOf.length).mapToDouble(placement::price).max().orElse(1);
    int[][] copies = new int[2][placement.disks().size()];

    return new Measure() {
      @Override
      public double cost(int copy, int disk) {
        return sideOf[copy] < 0 ? 0 : meeting * copies[1 - sideOf[copy]][disk];
      }

      @Override
      public void changed(int copy, int disk, int change) {
        if (sideOf[copy] >= 0) {
          copies[sideOf[copy]][disk] += change;
        }
      }

      @Override
      public Finding finding() {
        List<String> shared =
            IntStream.range(0, copies[0].length)
                .filter(disk -> copies[0][disk] > 0 && copies[1][disk] > 0)
                .mapToObj(disk -> placement.disks().get(disk).id() + " has both sides")
                .toList();
        return Finding.of("disks with both sides", shared.size(), 0).withFaults(shared.stream());
      }
    };
  }
}
