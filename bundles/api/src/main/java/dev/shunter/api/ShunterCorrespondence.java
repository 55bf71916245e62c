package dev.shunter.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** The service properties of a {@link Correspondence}. */
@ComponentPropertyType
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface ShunterCorrespondence {
  /** What the names of these properties start with. */
  String PREFIX_ = "shunter.";

  /** The name that operators choose it by. Among equals, the highest service ranking wins. */
  String name();

  /** One line for lists of correspondences. */
  String description() default "";
}
