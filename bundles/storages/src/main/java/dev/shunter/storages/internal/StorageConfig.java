package dev.shunter.storages.internal;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** One storage. A change stops its running migration, which can be resumed. */
@ObjectClassDefinition(
    name = "Shunter Storage",
    description = "Storage that consoles may scan and, if you allow it, migrate.")
public @interface StorageConfig {
  /** What users know it by. */
  @AttributeDefinition(
      name = "Name",
      description = "Up to 64 letters, digits, dots, dashes and underscores.")
  String name() default "";

  /** The storage system. */
  @AttributeDefinition(
      name = "System",
      description = "directories, kafka, ceph, or that of an add-on.")
  String system() default "";

  /** The system's flags. */
  @AttributeDefinition(
      name = "Settings",
      description =
          "The system's flags of scan and apply, each as FLAG=VALUE: dir=d1=/mnt/disk1, kafka=broker:9092.",
      required = false)
  String[] settings() default {};

  /** More flags. The dot that starts the property's name keeps it out of the service registry. */
  @AttributeDefinition(
      name = "Secret settings",
      description = "Further settings, whose values are never shown.",
      type = AttributeType.PASSWORD,
      required = false)
  String[] _secrets() default {};

  /** Where the journals are. */
  @AttributeDefinition(
      name = "Journals (allows migrations)",
      description =
          "A folder outside the storage. While this is empty, the storage is only scanned.",
      required = false)
  String journals() default "";

  /** What the Web Console lists it as. */
  @AttributeDefinition(name = "Listed as", required = false)
  String webconsole_configurationFactory_nameHint() default "{name} ({system})";
}
