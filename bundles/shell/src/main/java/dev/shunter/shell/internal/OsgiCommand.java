package dev.shunter.shell.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/**
 * The service properties by which a shell finds a command. Gogo's own annotation is not used
 * because it requires a capability that Karaf's shell does not offer.
 */
@ComponentPropertyType
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface OsgiCommand {
  /** What the names of these properties start with. */
  String PREFIX_ = "osgi.command.";

  /** What comes before the colon. */
  String scope() default "migrate";

  /** The name of the command. */
  String function();
}
