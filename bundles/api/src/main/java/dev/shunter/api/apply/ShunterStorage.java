package dev.shunter.api.apply;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** The service properties of a {@link LayoutScanner} or a {@link Mover}. */
@ComponentPropertyType
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface ShunterStorage {
  /** What the names of these properties start with. */
  String PREFIX_ = "shunter.";

  /** The storage system, such as "directories". Among equals, the highest service ranking wins. */
  String name();
}
