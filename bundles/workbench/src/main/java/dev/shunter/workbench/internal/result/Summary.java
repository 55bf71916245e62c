package dev.shunter.workbench.internal.result;

import dev.shunter.api.format.Display;
import dev.shunter.api.format.SpaceUnit;
import dev.shunter.views.DiskPage;
import dev.shunter.views.PlanSummary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts a plan's figures into sentences. */
record Summary(PlanSummary plan) {
  /** Returns the paragraphs by their headings, in order. */
  Map<String, String> paragraphs() {
    Map<String, String> paragraphs = new LinkedHashMap<>();
    Double seconds = plan.seconds();
    if (seconds == null || plan.rounds() == 0) {
      paragraphs.put("Length", length());
    } else {
      paragraphs.put("Duration", duration(seconds));
    }
    if (plan.bottleneck() != null) {
      paragraphs.put("Bottleneck", bottleneck(plan.bottleneck()));
    }
    paragraphs.put("Work", work());
    if (plan.fullest() != null) {
      paragraphs.put("Peak space", peak(plan.fullest()));
    }
    return paragraphs;
  }

  private String rounds() {
    return Display.count(plan.rounds(), "round", "rounds");
  }

  private String length() {
    PlanSummary.Bound bound = plan.lowerBound();
    return plan.rounds() == 0
        ? "0 rounds. Nothing has to be copied."
        : "%s, %s. The lower bound%s is %s: %s."
            .formatted(
                rounds(),
                plan.verdict(),
                bound.among(),
                Display.number(bound.rounds()),
                bound.reason());
  }

  private String duration(double seconds) {
    PlanSummary.Bound bound = plan.lowerBound();
    String text = Display.duration(seconds) + ", " + plan.verdict() + ".";
    if (bound.seconds() != null) {
      text +=
          " The lower bound%s is %s: %s."
              .formatted(
                  bound.secondsAmong(), Display.duration(bound.seconds()), bound.secondsReason());
    }
    Double inRounds = plan.roundByRoundSeconds();
    return inRounds == null
        ? text
        : text + " Round by round: " + Display.duration(inRounds) + " in " + rounds() + ".";
  }

  private String bottleneck(DiskPage.Row disk) {
    Double busy = disk.busySeconds();
    if (busy != null && !plan.links().isEmpty() && plan.links().get(0).busySeconds() > busy) {
      PlanSummary.Link link = plan.links().get(0);
      return link.name() + " is busy for " + Display.duration(link.busySeconds()) + ".";
    }
    return "%s sends %s and receives %s%s."
        .formatted(
            disk.id(),
            Display.number(disk.sent()),
            Display.number(disk.received()),
            busy == null ? "" : ", and is busy for " + Display.duration(busy));
  }

  private String work() {
    List<String> parts = new ArrayList<>();
    parts.add(
        Display.count(plan.copies(), "copy", "copies")
            + (plan.unit() == SpaceUnit.ITEMS
                ? ""
                : " of " + plan.unit().show(plan.copiedSize()) + " in all"));
    if (plan.temporaryCopies() > 0) {
      parts.add(Display.number(plan.temporaryCopies()) + " of them temporary");
    }
    parts.add(Display.count(plan.deletes(), "delete", "deletes"));
    if (plan.innerMoves() > 0) {
      parts.add(Display.count(plan.innerMoves(), "move", "moves") + " inside disks");
    }
    return "%s; %s on %s."
        .formatted(
            String.join(", ", parts),
            Display.count(plan.items(), "item", "items"),
            Display.count(plan.disks(), "disk", "disks"));
  }

  private String peak(DiskPage.Row disk) {
    Long capacity = disk.capacity();
    return disk.id()
        + " holds up to "
        + plan.unit().show((double) disk.peak())
        + (capacity == null ? "." : ", with room for " + plan.unit().show((double) capacity) + ".");
  }
}
