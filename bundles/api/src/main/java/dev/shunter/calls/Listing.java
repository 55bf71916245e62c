package dev.shunter.calls;

import dev.shunter.api.Offering;
import dev.shunter.api.ShunterAlgorithm;
import dev.shunter.api.goal.ShunterGoal;
import dev.shunter.api.service.LiveServices;
import dev.shunter.model.Limit;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a service says about itself, copied so that it holds no object of the service's bundle. The
 * name is empty if the service has no usable one. Only an algorithm has limits, and only a goal has
 * an order or is hard.
 */
public record Listing(
    String name,
    String description,
    String bundle,
    String version,
    Set<Limit> limits,
    int order,
    boolean hard)
    implements Offering {
  public static final String NAME = LiveServices.NAME;
  public static final String DESCRIPTION = ShunterAlgorithm.PREFIX_ + "description";
  public static final String LIMITS = ShunterAlgorithm.PREFIX_ + "limits";
  public static final String ORDER = ShunterGoal.PREFIX_ + "order";
  public static final String HARD = ShunterGoal.PREFIX_ + "hard";

  /** Reads service properties. A value of the wrong type counts as absent. */
  public static Listing of(Map<String, ?> properties, String bundle, String version) {
    return new Listing(
        line(properties.get(NAME)),
        line(properties.get(DESCRIPTION)),
        bundle,
        version,
        limits(properties.get(LIMITS)),
        properties.get(ORDER) instanceof Integer order ? order : ShunterGoal.LAST,
        String.valueOf(properties.get(HARD)).equals("true"));
  }

  private static String line(@Nullable Object value) {
    return value instanceof String text ? text.replaceAll("\\p{Cc}+", " ").strip() : "";
  }

  /** A claim that is not understood is no claim, so the worst outcome is a refusal. */
  private static Set<Limit> limits(@Nullable Object value) {
    Set<Limit> limits = EnumSet.noneOf(Limit.class);
    for (Object claim : elements(value)) {
      for (String word :
          (claim instanceof Limit limit ? limit.name() : line(claim)).split(",", -1)) {
        Arrays.stream(Limit.values())
            .filter(limit -> limit.label().equalsIgnoreCase(word.strip().replace('_', '-')))
            .forEach(limits::add);
      }
    }
    return Collections.unmodifiableSet(limits);
  }

  private static Collection<?> elements(@Nullable Object value) {
    if (value instanceof Object[] array) {
      return Arrays.asList(array);
    }
    if (value instanceof Collection<?> collection) {
      return collection;
    }
    return value == null ? List.of() : List.of(value);
  }
}
