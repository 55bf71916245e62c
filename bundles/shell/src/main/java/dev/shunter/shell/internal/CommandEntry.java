package dev.shunter.shell.internal;

import dev.shunter.api.format.Suggestions;
import dev.shunter.model.InputException;
import dev.shunter.model.ShunterException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/**
 * Runs one command on the streams of the process, for {@code ./migrate NAME}. The launcher lives
 * outside the framework, so the service has a type of the JDK. Interrupting the caller cancels.
 */
@Component(property = "shunter.entry=command")
public final class CommandEntry implements ToIntFunction<List<String>> {
  private static final List<String> HELP = List.of("--help", "-h", "help");
  private static final String SHELL = "shell";

  private final BundleContext context;
  private final String program;

  @Activate
  public CommandEntry(BundleContext context) {
    this.context = context;
    this.program = Objects.requireNonNullElse(context.getProperty("shunter.program"), "migrate");
  }

  @Override
  public int applyAsInt(List<String> words) {
    Invocation call =
        new Invocation(
            program + " ",
            null,
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new ErrorChannel(
                new FileOutputStream(FileDescriptor.err),
                Boolean.parseBoolean(context.getProperty("shunter.terminal"))));
    try {
      return dispatch(words, call);
    } catch (ShunterException | IOException failure) {
      return Failures.report(failure, call.errors());
    }
  }

  private int dispatch(List<String> words, Invocation call) throws IOException {
    Commands commands = Commands.withModes(context);
    if (words.isEmpty()) {
      throw new InputException(
          "name a command: " + String.join(", ", names(commands)) + "\nSee " + program + " --help");
    }
    String name = Commands.bare(words.get(0));
    if (HELP.contains(name)) {
      if (words.size() > 1 && !HELP.contains(words.get(1)) && !words.get(1).equals(SHELL)) {
        return dispatch(List.of(words.get(1), "--help"), call);
      }
      printHelp(commands, call);
      return ExitCode.DONE;
    }
    if (name.equals("--version")) {
      call.println("Shunter " + context.getBundle().getVersion());
      return ExitCode.DONE;
    }
    if (name.equals("--complete")) {
      for (String choice : completions(words.subList(1, words.size()), commands)) {
        call.println(choice);
      }
      return ExitCode.DONE;
    }
    if (!commands.names().contains(name)) {
      throw new InputException(
          "unknown command " + name + "; " + Suggestions.hint(name, names(commands)));
    }
    List<String> arguments = words.subList(1, words.size());
    int exitCode = commands.using(name, command -> command.start(arguments, call).await());
    if (exitCode == ExitCode.CANCELLED) {
      call.note(Failures.CANCELLED);
    }
    return exitCode;
  }

  private static List<String> completions(List<String> words, Commands commands) {
    return words.size() > 1
        ? new Completions(commands).of(words)
        : names(commands).stream().filter(name -> name.startsWith(String.join("", words))).toList();
  }

  private void printHelp(Commands commands, Invocation call) throws IOException {
    call.println("Shunter plans and carries out data migrations between disks.");
    call.println("");
    call.println("Usage: " + program + " COMMAND [ARGUMENTS]");
    call.println("");
    Table table = new Table("ll");
    commands
        .names()
        .forEach(name -> table.row("  " + name, commands.using(name, ShellCommand::summary)));
    table.row("  " + SHELL, "Open a Gogo prompt, or run the commands on standard input.");
    table.print(call);
    call.println("");
    call.println(program + " COMMAND --help gives a command's flags and examples.");
    call.println("Exit codes: 0 done, 1 the answer is no, 2 bad usage or input.");
  }

  private static List<String> names(Commands commands) {
    List<String> names = new ArrayList<>(commands.names());
    names.add(SHELL);
    return names;
  }
}
