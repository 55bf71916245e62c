package dev.shunter.planner.internal;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/**
 * Describes the planner's configuration to consoles. {@link Defaults} reads the values itself, so
 * that it can name a misspelt key and refuse what type coercion would quietly turn into 0 or false.
 */
@ObjectClassDefinition(
    name = "Shunter Planner",
    description = "Defaults for plans. A request's own choices override them.")
@interface PlannerConfiguration {
  @AttributeDefinition(name = "Algorithm", description = "Used when a request names none.")
  String algorithm() default Defaults.AUTO;

  @AttributeDefinition(
      name = "Streams",
      description = "Simultaneous copies for each disk that has no streams of its own.",
      min = "1")
  int streams() default 1;

  @AttributeDefinition(
      name = "Duplex",
      description = "Count sending and receiving streams separately.")
  boolean duplex() default false;

  @AttributeDefinition(
      name = "Parallel copies",
      description = "A cap on simultaneous copies over all disks; 0 for no limit.",
      min = "0")
  int max$_$parallel() default 0;

  @AttributeDefinition(
      name = "Rate",
      description = "Bytes a second for one stream, such as 100MB or 1GiB; empty for no timeline.",
      required = false)
  String rate() default "";
}
