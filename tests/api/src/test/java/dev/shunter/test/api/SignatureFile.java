package dev.shunter.test.api;

import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Tree;
import aQute.bnd.service.diff.Tree.Data;
import aQute.bnd.service.diff.Type;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * {@link Signatures} as text. A node is its kind, what its removal would mean unless that is a
 * break, and its name. Children are indented, or follow on the same line if they have none.
 */
final class SignatureFile {
  private static final String SEPARATOR = " | ";

  private SignatureFile() {}

  static String write(Tree root) {
    StringBuilder text = new StringBuilder();
    write(root, "", text);
    return text.toString();
  }

  private static void write(Tree node, String indent, StringBuilder text) {
    boolean flat = Stream.of(node.getChildren()).allMatch(child -> child.getChildren().length == 0);
    text.append(indent).append(label(node)).append(flat ? "" : "\n");
    for (Tree child : node.getChildren()) {
      if (flat) {
        text.append(SEPARATOR).append(label(child));
      } else {
        write(child, indent + " ", text);
      }
    }
    text.append(flat ? "\n" : "");
  }

  private static String label(Tree node) {
    String name = node.getName();
    for (char special : "%+|\r\n".toCharArray()) {
      name = name.replace(String.valueOf(special), "%%%02X".formatted((int) special));
    }
    return node.getType()
        + (node.ifRemoved() == Delta.MAJOR ? "" : "/" + node.ifRemoved())
        + " "
        + name;
  }

  static Tree read(String text) throws Exception {
    List<Data> path = new ArrayList<>();
    for (String line : text.lines().toList()) {
      int depth = line.length() - line.stripLeading().length();
      List<Data> nodes =
          Stream.of(line.substring(depth).split(" \\| ")).map(SignatureFile::node).toList();
      nodes.stream().skip(1).forEach(child -> Signatures.add(nodes.get(0), child));
      path.subList(depth, path.size()).clear();
      if (depth > 0) {
        Signatures.add(path.get(depth - 1), nodes.get(0));
      }
      path.add(nodes.get(0));
    }
    return new DiffPluginImpl().deserialize(path.get(0));
  }

  /** What adding a node means is taken from the newer tree only, so it is not kept. */
  private static Data node(String label) {
    String[] kindAndName = label.split(" ", 2);
    String[] kind = kindAndName[0].split("/", 2);
    return Signatures.node(
        Type.valueOf(kind[0]),
        URLDecoder.decode(kindAndName[1], StandardCharsets.UTF_8),
        Delta.MINOR,
        kind.length == 1 ? Delta.MAJOR : Delta.valueOf(kind[1]));
  }
}
