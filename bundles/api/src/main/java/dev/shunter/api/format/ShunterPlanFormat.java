package dev.shunter.api.format;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** The service properties of a {@link PlanFormat}. */
@ComponentPropertyType
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface ShunterPlanFormat {
  /** What the names of these properties start with. */
  String PREFIX_ = "shunter.";

  /** The name that operators choose it by. Among equals, the highest service ranking wins. */
  String name();

  /** One line for lists of formats. */
  String description() default "";

  /** How the name of its file ends, without the dot. A folder format leaves it out. */
  String extension() default "txt";

  /** The media type of its file. A folder format leaves it out. */
  String mediaType() default "text/plain";

  /**
   * For a format that writes a folder, a regular expression that matches the names of all files it
   * may write. Such files are removed when the folder is written again; no others are touched.
   */
  String files() default "";

  /** Whether its rounds are run one after another, so that plans for it should have barriers. */
  boolean barriers() default false;
}
