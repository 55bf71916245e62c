package dev.shunter.api.option;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Something that an operator may set: the flag {@code --NAME} of a command. Immutable. */
public final class Option {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

  /** What an option takes. Later releases may add constants. */
  public enum Kind {
    /** Nothing; its value is "true" if it is given. */
    TOGGLE,
    /** Nothing; its value is "true", or "false" if it is turned off, as with --no-NAME. */
    NEGATABLE,
    /** One text. */
    VALUE,
    /** A text each time that it is repeated. */
    VALUES,
    /** A file's content. */
    FILE
  }

  private final Kind kind;
  private final String name;
  private final String label;
  private final String description;
  private final @Nullable String selecting;

  private Option(
      Kind kind, String name, String label, String description, @Nullable String selecting) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException("an option is named as max-parallel is, unlike " + name);
    }
    this.kind = kind;
    this.name = name;
    this.label = label;
    this.description = description;
    this.selecting = selecting;
  }

  /** Returns an option without a value. */
  public static Option toggle(String name, String description) {
    return new Option(Kind.TOGGLE, name, "", description, null);
  }

  /** Returns an option with one value, which help shows as {@code label}. */
  public static Option value(String name, String label, String description) {
    return new Option(Kind.VALUE, name, label, description, null);
  }

  /** Returns an option that may be repeated. */
  public static Option values(String name, String label, String description) {
    return new Option(Kind.VALUES, name, label, description, null);
  }

  /** Returns an option that gives a file's content. A storage system is given only its name. */
  public static Option file(String name, String description) {
    return new Option(Kind.FILE, name, "FILE", description, null);
  }

  /** Returns this as a toggle that can also be turned off. */
  public Option negatable() {
    return new Option(Kind.NEGATABLE, name, "", description, selecting);
  }

  /**
   * Returns this as the option by which an operator chooses the storage system that declares it.
   * The system is given its values as {@code setting}.
   */
  public Option selecting(String setting) {
    return new Option(kind, name, label, description, setting);
  }

  /** Returns what it takes. */
  public Kind kind() {
    return kind;
  }

  /** Returns the name: lower-case words with dashes between. */
  public String name() {
    return name;
  }

  /** Returns what stands for its value in help, such as HOST:PORT; empty if it takes none. */
  public String label() {
    return label;
  }

  /** Returns a sentence or two for help. */
  public String description() {
    return description;
  }

  /** Tells whether giving it chooses the storage system that declares it. */
  public boolean selects() {
    return selecting != null;
  }

  /** Returns the name of the setting under which a storage system is given its values. */
  public String setting() {
    return selecting == null ? name : selecting;
  }
}
