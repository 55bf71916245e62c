package dev.shunter.launcher;

import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Shows what FileInstall reports as one line on standard error, without a stack trace. */
final class FileInstallLog extends Handler {
  /** Held here because the JDK forgets the settings of a logger that nobody holds. */
  private static final Logger LOGGER = Logger.getLogger("fileinstall");

  private static final String NOT_STARTED = "Error while starting bundle: ";

  private FileInstallLog() {}

  static synchronized void install() {
    if (LOGGER.getUseParentHandlers()) {
      LOGGER.setUseParentHandlers(false);
      LOGGER.addHandler(new FileInstallLog());
    }
  }

  @Override
  public void publish(LogRecord record) {
    if (String.valueOf(record.getThrown()).contains("missing requirement")) {
      // Lacks says it better.
      return;
    }
    // FileInstall knows the watched folders only by their links, which mean nothing to the user.
    String message = record.getMessage().replaceAll("(file:)?/.*/watched-\\d+/", "");
    if (message.startsWith(NOT_STARTED)) {
      String location = record.getMessage().substring(NOT_STARTED.length());
      FailedStarts.report(location, message, record.getThrown());
    } else {
      Warnings.print(message, record.getThrown());
    }
  }

  @Override
  public void flush() {
    System.err.flush();
  }

  @Override
  public void close() {
    flush();
  }
}
