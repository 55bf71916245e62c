package dev.shunter.shell.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.api.console.Command;
import org.apache.karaf.shell.api.console.CommandLine;
import org.apache.karaf.shell.api.console.Completer;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.support.completers.ArgumentCommandLine;
import org.apache.karaf.shell.support.completers.FileCompleter;
import org.osgi.framework.BundleContext;

/**
 * Completes the arguments of any of the commands in Karaf. Flags and names are for a user who may
 * see the command's help, and files for one who may run the line as it stands.
 */
final class KarafCompleter implements Completer {
  private final BundleContext context;

  KarafCompleter(BundleContext context) {
    this.context = context;
  }

  @Override
  public void completeCandidates(Session session, CommandLine line, List<Candidate> candidates) {
    int at = line.getCursorArgumentIndex();
    if (at < 1) {
      return;
    }
    // At the end of a quoted word, Karaf counts the quotes into the position.
    String whole = line.getCursorArgument();
    String word = whole.substring(0, Math.min(whole.length(), line.getArgumentPosition()));
    List<String> words = new ArrayList<>(List.of(line.getArguments()).subList(0, at));
    words.add(word);
    Commands commands = new Commands(context);
    // The session gives the command that the line would run, inside Karaf's check of access.
    if (!(session.get(session.resolveCommand(words.get(0))) instanceof Command command)
        || !command.getScope().equals("migrate")
        || !commands.names().contains(command.getName())
        || !allows(session, command, List.of())) {
      return;
    }
    List<String> choices = new Completions(commands).of(words);
    choices.forEach(choice -> candidates.add(new Candidate(choice)));
    if (choices.isEmpty() && allows(session, command, words.subList(1, words.size()))) {
      candidates.addAll(files(session, word));
    }
  }

  @Override
  public int complete(Session session, CommandLine line, List<String> values) {
    List<Candidate> candidates = new ArrayList<>();
    completeCandidates(session, line, candidates);
    candidates.forEach(candidate -> values.add(candidate.value()));
    return candidates.isEmpty() ? -1 : line.getBufferPosition() - line.getArgumentPosition();
  }

  /** Karaf applies its access rules only to a call, so this makes one that does nothing. */
  private static boolean allows(Session session, Command command, List<String> arguments) {
    List<Object> call = new ArrayList<>(List.of(ShellCommand.PROBE));
    call.addAll(arguments);
    try {
      command.execute(session, call);
      return true;
    } catch (Exception refused) {
      return false;
    }
  }

  private static List<Candidate> files(Session session, String word) {
    Completer followingCd =
        new FileCompleter() {
          @Override
          protected Path getUserDir() {
            return session.currentDir();
          }
        };
    List<Candidate> files = new ArrayList<>();
    followingCd.completeCandidates(session, new ArgumentCommandLine(word, word.length()), files);
    // The prompt fails to escape these names, and then throws the whole line away.
    files.removeIf(file -> file.value().matches("(?s).*[\\s'\"].*"));
    return files;
  }
}
