package dev.shunter.shell.internal;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.felix.service.command.Process;

/** The standard output of a Gogo command, which by itself would swallow a failed write. */
final class GogoOutput extends FilterOutputStream {
  private final Process process;

  GogoOutput(Process process) {
    super(process.out());
    this.process = process;
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    out.write(bytes, from, length);
    if (process.out().checkError()) {
      List<Process> pipeline = process.job().processes();
      boolean feedsAnother = pipeline.indexOf(process) < pipeline.size() - 1;
      throw new IOException(feedsAnother ? Failures.BROKEN_PIPE : "the shell could not take it");
    }
  }
}
