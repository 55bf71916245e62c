package dev.shunter.api.goal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** The service properties of a {@link Goal}. */
@ComponentPropertyType
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface ShunterGoal {
  /** What the names of these properties start with. */
  String PREFIX_ = "shunter.";

  /** The order of a goal that states none. */
  int LAST = 1000;

  /** The name that operators choose it by. Among equals, the highest service ranking wins. */
  String name();

  /** One line for lists of goals. */
  String description() default "";

  /** Its place among the default goals, the lowest first. The stock goals have 100 to 500. */
  int order() default LAST;

  /**
   * Whether it is a rule that no target may break. Only then is {@link Measure#allows} asked, and
   * it is asked wherever {@link Goal#byDefault} holds, even if a request names other goals.
   */
  boolean hard() default false;
}
