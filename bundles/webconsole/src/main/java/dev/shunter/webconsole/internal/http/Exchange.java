package dev.shunter.webconsole.internal.http;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** One request and its response. The console has checked the login by now. */
public interface Exchange {
  /** Returns the HTTP method. */
  String method();

  /** Returns the decoded path below the console's root, which starts with the plugin's label. */
  String path();

  /** Returns the query string, still encoded. */
  @Nullable String query();

  /** Returns a header of the request. */
  @Nullable String header(String name);

  /** Returns the name that the caller has logged in with. */
  String user();

  /** Returns the body of the request. */
  InputStream body() throws IOException;

  /** Sets the status of the response. */
  void setStatus(int status);

  /** Sets a header of the response. */
  void setHeader(String name, String value);

  /** Returns the body of a response that stands alone. */
  OutputStream output() throws IOException;

  /** Returns the place in the console's own page where the plugin's HTML goes. */
  Writer frame() throws IOException;
}
