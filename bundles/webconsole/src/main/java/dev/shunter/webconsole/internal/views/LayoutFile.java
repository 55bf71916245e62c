package dev.shunter.webconsole.internal.views;

import dev.shunter.api.format.Formats;
import dev.shunter.model.Layout;
import dev.shunter.webconsole.internal.jobs.Task;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** A layout that a job has made. It is kept as JSON, to be downloaded or read by another job. */
public final class LayoutFile implements Task.Outcome {
  private final String name;
  private final byte[] json;
  private final Record summary;

  /** Writes a layout down, under the name that messages call it by. */
  public LayoutFile(String name, Layout layout, Formats formats, Record summary) {
    this.name = name;
    this.summary = summary;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      formats.writeLayout(layout, bytes);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    json = bytes.toByteArray();
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns the JSON. */
  public InputStream open() {
    return new ByteArrayInputStream(json);
  }

  @Override
  public Record summary() {
    return summary;
  }
}
