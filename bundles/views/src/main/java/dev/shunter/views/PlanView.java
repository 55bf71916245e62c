package dev.shunter.views;

import dev.shunter.model.Plan;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A finished plan, and the parts of it that a front end asks for. Immutable. A question may take a
 * pass over the whole plan.
 */
@ProviderType
public interface PlanView {
  /** Where an item starts and ends, and every step between. */
  record Journey(String id, long size, List<String> before, List<String> after, List<Step> steps) {}

  /** Returns the plan. */
  Plan plan();

  /** Returns the plan's figures. */
  PlanSummary summary();

  /** Tells whether the plan can be laid out along an axis. */
  boolean has(Axis axis);

  /** Returns where on an axis the last copy ends. */
  double length(Axis axis);

  /** Returns the work and space of some disks. */
  DiskPage disks(DiskFilter filter);

  /** Returns how busy some disks are over a span, in at most so many rows and columns. */
  Activity activity(DiskFilter filter, Span span, int rows, int columns);

  /** Returns the steps that some disks take part in during a span. Each is made when it is read. */
  List<Step> steps(DiskFilter filter, Span span);

  /** Returns an item's journey; nothing for an unknown id. */
  Optional<Journey> journey(String id);

  /** Returns the first few ids that contain some text, of the items that the plan touches. */
  List<String> items(String match);
}
