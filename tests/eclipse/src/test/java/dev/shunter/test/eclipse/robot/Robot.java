package dev.shunter.test.eclipse.robot;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shunter.api.MigrationAlgorithm;
import dev.shunter.api.PlanningContext;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/**
 * Works inside the workbench as a user would. It takes a command on each line of standard input,
 * and answers on standard output. Words are URL-encoded, with spaces between.
 */
public final class Robot implements IStartup {
  private static final String VIEW = "dev.shunter.workbench.migration";

  private final IWorkbench workbench = PlatformUI.getWorkbench();
  private final Screen screen = new Screen(workbench.getDisplay());
  private final AtomicInteger endlessCalls = new AtomicInteger();

  @Override
  public void earlyStartup() {
    Thread listener =
        new Thread(
            () ->
                new BufferedReader(new InputStreamReader(System.in, UTF_8))
                    .lines()
                    .forEach(this::answer));
    listener.setDaemon(true);
    listener.start();
  }

  private void answer(String line) {
    List<String> words =
        Stream.of(line.split(" ", -1)).map(word -> URLDecoder.decode(word, UTF_8)).toList();
    workbench
        .getDisplay()
        .syncExec(
            () -> {
              try {
                System.out.println("robot done " + URLEncoder.encode(obey(words), UTF_8));
              } catch (Exception failure) {
                System.out.println("robot failed " + URLEncoder.encode(failure.toString(), UTF_8));
              }
            });
  }

  private String obey(List<String> words) throws Exception {
    IWorkbenchPage page = workbench.getWorkbenchWindows()[0].getActivePage();
    BundleContext context = FrameworkUtil.getBundle(Robot.class).getBundleContext();
    switch (words.get(0)) {
      case "read" -> {
        return screen.read();
      }
      case "open" -> {
        page.getWorkbenchWindow().getShell().setBounds(workbench.getDisplay().getBounds());
        page.setPartState(page.getReference(page.showView(VIEW)), IWorkbenchPage.STATE_MAXIMIZED);
      }
      case "close" -> {
        screen.closeDialogs();
        Optional.ofNullable(page.findView(VIEW)).ifPresent(page::hideView);
      }
      case "forget" ->
          PlatformUI.getDialogSettingsProvider(Platform.getBundle("dev.shunter.workbench"))
              .getDialogSettings()
              .put("form", new String[0]);
      case "quit" -> workbench.getDisplay().asyncExec(workbench::close);
      case "install" -> context.installBundle(words.get(1)).start();
      case "uninstall" -> context.getBundle(words.get(1)).uninstall();
      case "offer-endless" ->
          context.registerService(
              MigrationAlgorithm.class,
              this::endless,
              FrameworkUtil.asDictionary(
                  Map.of("shunter.name", "endless", "shunter.limits", new String[] {"CAPACITY"})));
      case "count-endless" -> {
        return endlessCalls.toString();
      }
      case "enter" -> screen.enter(words.get(1), words.get(2));
      case "press" -> screen.press(words.get(1));
      case "drag" ->
          screen.drag(Double.parseDouble(words.get(1)), Double.parseDouble(words.get(2)));
      case "point" -> {
        return screen.point(Double.parseDouble(words.get(1)), Double.parseDouble(words.get(2)));
      }
      case "scroll" -> screen.scrollToEnd();
      case "photograph" -> screen.photograph(words.get(1));
      default -> throw new IllegalArgumentException(words.get(0));
    }
    return "";
  }

  /** An algorithm that ends only when it is cancelled. */
  private Schedule endless(Problem problem, PlanningContext context) {
    endlessCalls.incrementAndGet();
    context.progress("wait & see", 0.5);
    try {
      while (true) {
        context.checkCancelled();
        LockSupport.parkNanos(1_000_000);
      }
    } finally {
      endlessCalls.decrementAndGet();
    }
  }
}
