package dev.shunter.api.format;

import dev.shunter.api.Monitor;
import dev.shunter.model.InputException;
import dev.shunter.model.Plan;
import dev.shunter.model.ShunterException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/** A plan format with its options. Immutable; it finds the live service each time it writes. */
@ProviderType
public interface PlanWriter {
  /** Returns the name that operators choose it by. */
  String name();

  /** Returns one line about it, which may be empty. */
  String description();

  /** Tells whether it writes several files: a folder at a path, a zip on a stream. */
  boolean folder();

  /** Tells whether its rounds are run one after another, so that its plans should have barriers. */
  boolean barriers();

  /** Returns the file name extension, without the dot, of what it writes to a stream. */
  String extension();

  /** Returns the media type of what it writes to a stream. Text is UTF-8. */
  String mediaType();

  /** Returns a writer that lists every step of a long plan, or summarises it as by default. */
  PlanWriter full(boolean value);

  /**
   * Checks, before long work, that a plan could be written to a path. Nothing is changed.
   *
   * @throws InputException if not
   */
  void check(Path path);

  /** Writes to a stream, which is flushed and left open. */
  void write(Plan plan, OutputStream stream, Monitor monitor) throws IOException;

  /**
   * Writes a file as {@link Formats#replace} does, or a folder. In a folder, the files of an
   * earlier plan are removed once all new ones are complete, and other files stay.
   *
   * @throws InputException if the path cannot take the output
   * @throws ShunterException if writing fails
   */
  void write(Plan plan, Path path, Monitor monitor);
}
