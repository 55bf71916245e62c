package dev.shunter.api.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Bytes to read, in any encoding, with the name that messages call them by. */
public final class Input {
  private interface Opener {
    InputStream open() throws IOException;
  }

  private final String name;
  private final @Nullable Path path;
  private final Opener opener;

  private Input(String name, @Nullable Path path, Opener opener) {
    this.name = name;
    this.path = path;
    this.opener = opener;
  }

  /** Returns a file or a pipe, named by its path. */
  public static Input of(Path path) {
    return of(path.toString(), path);
  }

  /** Returns a file or a pipe under another name, usually the path as the user typed it. */
  public static Input of(String name, Path path) {
    return new Input(name, path, () -> Files.newInputStream(path));
  }

  /** Returns a stream, which can be read once and is then closed. */
  public static Input of(String name, InputStream stream) {
    return new Input(name, null, () -> stream);
  }

  /** Returns text, such as what was pasted into a form. */
  public static Input ofText(String name, String text) {
    return new Input(
        name, null, () -> new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** Returns the name that messages use. */
  public String name() {
    return name;
  }

  /** Returns the path, if the bytes come from one. */
  public Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  /** Opens the bytes. The caller closes the stream. */
  public InputStream open() throws IOException {
    return opener.open();
  }
}
