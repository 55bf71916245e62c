package dev.shunter.api;

import dev.shunter.model.Limit;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** The service properties of a {@link MigrationAlgorithm}. */
@ComponentPropertyType
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface ShunterAlgorithm {
  /** What the names of these properties start with. */
  String PREFIX_ = "shunter.";

  /** The name that operators choose it by. Among equals, the highest service ranking wins. */
  String name();

  /** One line for lists of algorithms. */
  String description() default "";

  /** The limits that it honours. A problem that needs another is refused before it is called. */
  Limit[] limits() default {};
}
