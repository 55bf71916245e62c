package dev.shunter.shell.internal;

import java.util.List;
import java.util.function.ToIntFunction;
import org.osgi.service.component.annotations.Component;

/** Lets the launcher wind down the commands of a shell while their services are still there. */
@Component(property = "shunter.entry=cancel")
public final class CancelEntry implements ToIntFunction<List<String>> {
  @Override
  public int applyAsInt(List<String> none) {
    Work.cancelAll();
    return ExitCode.DONE;
  }
}
