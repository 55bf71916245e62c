package dev.shunter.storages.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shunter.api.PlanRequest;
import dev.shunter.api.format.Formats;
import dev.shunter.model.Layout;
import dev.shunter.model.Migration;
import dev.shunter.model.Plan;
import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/**
 * A request for a migration, without any path that its sender put in the layouts.
 *
 * @param digest is the same for the same layouts, method and streams, whatever the speeds
 */
record Proposal(PlanRequest planning, String digest) {
  static Proposal of(PlanRequest given, Formats formats) {
    PlanRequest planning =
        PlanRequest.builder(withoutPaths(given.current()), withoutPaths(given.target()))
            .algorithm(given.algorithm().orElse(null))
            .correspondence(given.correspondence().orElse(null))
            .limits(given.limits().orElse(null))
            .timeLimit(given.timeLimit().orElse(null))
            .archive(given.archive().orElse(null))
            .seed(given.seed())
            .prune(given.prune())
            .advice(given.advice())
            .build();
    return new Proposal(planning, digest(planning, formats));
  }

  private static Layout withoutPaths(Layout layout) {
    if (layout.disks().stream().allMatch(disk -> disk.path().isEmpty())) {
      return layout;
    }
    Layout.Builder changed = layout.toBuilder();
    for (int disk = 0; disk < layout.disks().size(); disk++) {
      changed.replaceDisk(disk, layout.disks().get(disk).toBuilder().path("").build());
    }
    return changed.build();
  }

  private static String digest(PlanRequest planning, Formats formats) {
    List<?> method =
        List.of(
            planning.algorithm(),
            planning.correspondence(),
            planning.archive(),
            planning.seed(),
            planning.prune(),
            planning
                .limits()
                .map(
                    own ->
                        List.of(own.streams(), own.duplex(), own.maxParallel(), own.barriers())));
    try (DigestOutputStream sink =
        new DigestOutputStream(
            OutputStream.nullOutputStream(), MessageDigest.getInstance("SHA-256"))) {
      formats.writeLayout(planning.current(), sink);
      formats.writeLayout(planning.target(), sink);
      return HexFormat.of()
          .formatHex(sink.getMessageDigest().digest(method.toString().getBytes(UTF_8)));
    } catch (IOException | NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(
          "nothing is written, and every Java runtime has SHA-256", impossible);
    }
  }

  /** Returns the request that resumes a plan. Its bandwidth may have been a throttle, and goes. */
  static PlanRequest resuming(Plan plan) {
    Migration migration = plan.problem().migration();
    return PlanRequest.builder(migration.current(), migration.target())
        .limits(migration.limits().withoutBandwidth())
        .archive(migration.archiveId().orElse(null))
        .seed(plan.seed())
        .prune(migration.prune())
        .build();
  }
}
