package dev.shunter.kafka.internal;

import dev.shunter.api.format.Document;
import dev.shunter.api.format.LayoutFormat;
import dev.shunter.kafka.internal.replicas.Assignment;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/**
 * Reads the JSON of kafka-reassign-partitions: a plain file, the output of --execute, or the output
 * of --generate, which holds the current and the proposed assignment under two headings.
 */
@Component
public final class ReassignmentFormat implements LayoutFormat {
  private enum Heading {
    NONE,
    CURRENT,
    PROPOSED;

    static Heading lastIn(String text) {
      String words = text.toLowerCase(Locale.ROOT).replaceAll(" +", " ");
      int current = words.lastIndexOf("current partition replica assignment");
      int proposed = words.lastIndexOf("proposed partition reassignment configuration");
      if (current == proposed) {
        return NONE;
      }
      return current > proposed ? CURRENT : PROPOSED;
    }
  }

  private record Section(Heading heading, int line, Assignment assignment) {}

  /** Creates the format. */
  public ReassignmentFormat() {}

  @Override
  public boolean recognises(Document document) {
    return Signs.reassignment(document) || Signs.logDirs(document);
  }

  @Override
  public List<Layout> read(Document document) throws IOException {
    String file = document.name();
    if (Signs.logDirs(document)) {
      throw new InputException(
          file,
          "kafka-log-dirs names neither leaders nor the order of replicas; give this file to"
              + " --sizes, and the output of kafka-topics --describe as the layout");
    }
    List<Section> sections = sections(document);
    if (sections.isEmpty()) {
      throw new InputException(
          file, "there is no {\"partitions\": [...]} as kafka-reassign-partitions reads it");
    }
    if (sections.size() == 1) {
      return List.of(sections.get(0).assignment().toLayout(file, document::warn));
    }
    Optional<Assignment> current = under(Heading.CURRENT, sections);
    Optional<Assignment> proposed = under(Heading.PROPOSED, sections);
    if (sections.size() > 2 || current.isEmpty() || proposed.isEmpty()) {
      throw new InputException(
          file,
          "line " + sections.get(sections.size() - 1).line(),
          "there are %d assignments, and it is not clear which is meant; keep one, or the two of"
                  .formatted(sections.size())
              + " --generate with their headings");
    }
    return List.of(
        current.get().toLayout(file, document::warn),
        proposed.get().toLayout(file, document::warn));
  }

  private static List<Section> sections(Document document) throws IOException {
    List<Section> sections = new ArrayList<>();
    Transcript text = new Transcript(document.open());
    while (text.nextObject()) {
      Heading heading = Heading.lastIn(text.textBefore());
      int line = text.line();
      ReassignmentJson.read(document, text)
          .ifPresent(assignment -> sections.add(new Section(heading, line, assignment)));
    }
    if (Heading.lastIn(text.textBefore()) != Heading.NONE) {
      throw new InputException(
          document.name(),
          "line " + text.line(),
          "the file is cut off after a heading; save the tool's whole output again");
    }
    return sections;
  }

  private static Optional<Assignment> under(Heading heading, List<Section> sections) {
    return sections.stream()
        .filter(section -> section.heading() == heading)
        .map(Section::assignment)
        .findFirst();
  }
}
