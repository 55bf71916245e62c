package dev.shunter.planner.internal;

import dev.shunter.api.Correspondence;
import dev.shunter.calls.Provider;
import dev.shunter.calls.Watch;
import dev.shunter.model.Migration;
import dev.shunter.model.ShunterException;
import java.util.List;
import java.util.Optional;

/** Asks a correspondence for its placements, and checks them. */
final class Placements {
  private Placements() {}

  /** Returns at least one placement, in arrays and a list that the correspondence cannot reach. */
  static List<int[]> of(Provider<Correspondence> provider, Migration migration, Watch watch) {
    List<int[]> placements;
    try (Watch call = watch.branch()) {
      placements =
          provider.call(
              call,
              service ->
                  List.copyOf(service.candidates(migration, call)).stream()
                      .map(int[]::clone)
                      .toList());
    }
    if (placements.isEmpty()) {
      throw new ShunterException(provider.title() + " returned no placement");
    }
    for (int[] placement : placements) {
      Optional<String> objection = migration.checkPlacement(placement);
      if (objection.isPresent()) {
        throw new ShunterException(
            provider.title() + " returned an invalid placement: " + objection.get());
      }
    }
    return placements;
  }
}
