package dev.shunter.webconsole.internal.http;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A file to download. The response starts with the first byte, so that a writer that refuses before
 * then can still be answered with an error.
 */
public final class Attachment extends OutputStream {
  private final Exchange exchange;
  private final String fileName;
  private final String mediaType;
  private @Nullable OutputStream body;

  /** Prepares a download. */
  public Attachment(Exchange exchange, String fileName, String mediaType) {
    this.exchange = exchange;
    this.fileName = fileName.replaceAll("[^A-Za-z0-9._-]", "_");
    this.mediaType = mediaType;
  }

  /** Tells whether the response has started. */
  public boolean started() {
    return body != null;
  }

  @Override
  public void write(int value) throws IOException {
    body().write(value);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    body().write(bytes, offset, length);
  }

  /** Ends a file that is complete, even if it is empty. */
  public void finish() throws IOException {
    body().flush();
  }

  private OutputStream body() throws IOException {
    if (body == null) {
      exchange.setHeader("Content-Disposition", "attachment; filename=\"" + fileName + "\"");
      body = Replies.open(exchange, 200, mediaType);
    }
    return body;
  }
}
