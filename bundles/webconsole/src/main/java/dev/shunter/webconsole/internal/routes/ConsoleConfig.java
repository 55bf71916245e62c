package dev.shunter.webconsole.internal.routes;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The console's limits. A change takes effect at once, and running jobs go on. */
@ObjectClassDefinition(
    name = "Shunter Web Console Plugin",
    description = "Limits on what the migration page and its routes take on.")
public @interface ConsoleConfig {
  /** The most that one request may hold. */
  @AttributeDefinition(
      name = "Largest request (MiB)",
      description = "All files of one request together; base64 adds a third to a file.",
      min = "1",
      max = "1024")
  int maxUploadMiB() default 64;

  /** The most jobs that run at once. */
  @AttributeDefinition(
      name = "Jobs at once",
      description = "A further plan, comparison or target is refused until one ends.",
      min = "1")
  int maxRunningJobs() default 2;

  /** The most ended jobs that stay in memory. */
  @AttributeDefinition(
      name = "Results kept",
      description = "Ended jobs that stay in memory; the one used longest ago goes first.",
      min = "1")
  int maxKeptJobs() default 8;
}
