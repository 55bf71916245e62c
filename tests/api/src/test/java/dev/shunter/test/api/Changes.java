package dev.shunter.test.api;

import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import aQute.bnd.service.diff.Tree;
import aQute.bnd.service.diff.Type;
import aQute.bnd.version.Version;
import java.util.List;
import java.util.stream.Stream;

/** Judges a build's {@link Signatures} against a release's, by OSGi's semantic versioning. */
final class Changes {
  private final Diff diff;

  Changes(Tree released, Tree built) {
    diff = built.diff(released);
  }

  /** Returns each change that would break a bundle built against the release. */
  List<String> breaks() {
    return breaks(diff, "").toList();
  }

  private static Stream<String> breaks(Diff node, String parent) {
    String place = parent + " " + node.getName();
    return switch (node.getDelta()) {
      case REMOVED ->
          Stream.of("removed:" + place).filter(any -> node.getOlder().ifRemoved() == Delta.MAJOR);
      case ADDED ->
          Stream.of("added:" + place).filter(any -> node.getNewer().ifAdded() == Delta.MAJOR);
      default ->
          node.getChildren().stream()
              .flatMap(child -> breaks(child, node.getType() == Type.REPO ? "" : place));
    };
  }

  /** Returns a sentence for each released package whose version does not fit its changes. */
  List<String> packageVersions() {
    return misnumbered(
        diff.getChildren().stream().flatMap(bundle -> bundle.getChildren().stream()));
  }

  /** Returns the same for each released bundle. */
  List<String> bundleVersions() {
    return misnumbered(diff.getChildren().stream());
  }

  private static List<String> misnumbered(Stream<? extends Diff> nodes) {
    return nodes
        .filter(node -> node.getType() != Type.VERSION)
        .filter(node -> node.getOlder() != null && node.getNewer() != null)
        .flatMap(Changes::misnumbered)
        .toList();
  }

  private static Stream<String> misnumbered(Diff node) {
    Version released = version(node.getOlder());
    Version built = version(node.getNewer());
    Version least =
        switch (node.getDelta()) {
          case MINOR -> released.bumpMinor();
          case MICRO, CHANGED ->
              new Version(released.getMajor(), released.getMinor(), released.getMicro() + 1);
          default -> released;
        };
    // Add-ons import up to the next major version, so with that one none of them would resolve.
    return built.compareTo(least) >= 0 && built.compareTo(released.bumpMajor()) < 0
        ? Stream.of()
        : Stream.of(
            "%s has version %s, and needs at least %s and less than %s"
                .formatted(node.getName(), built, least, released.bumpMajor()));
  }

  /** Returns the version of a bundle or a package. */
  static Version version(Tree node) {
    return Stream.of(node.getChildren())
        .filter(child -> child.getType() == Type.VERSION)
        .map(child -> Version.parseVersion(child.getName()))
        .findAny()
        .orElse(Version.LOWEST);
  }
}
