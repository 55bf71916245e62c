package dev.shunter.shell.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.format.Formats;
import dev.shunter.api.format.Input;
import dev.shunter.api.format.LayoutPair;
import dev.shunter.model.Layout;
import dev.shunter.model.Limits;
import dev.shunter.model.Migration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say how two layouts are to be understood. */
final class LayoutOptions {
  @Mixin final SizesOption sizes = new SizesOption();

  @Option(
      names = "--archive",
      paramLabel = "ID",
      description = "Fetch items that are on no disk from this device, one at a time.")
  @Nullable String archive;

  @Option(names = "--prune", description = "Remove every item that is absent from the target.")
  boolean prune;

  /** Reads both layouts, with the sizes. Without a target, the first file holds both. */
  LayoutPair read(Formats formats, Input current, @Nullable Input target, Monitor monitor) {
    LayoutPair layouts = formats.readLayouts(current, target, monitor);
    Layout sized = sizes.addTo(layouts.current(), formats, monitor);
    return LayoutPair.of(sized, layouts.target());
  }

  /** Returns the migration that a stored plan is read against. */
  Migration migration(LayoutPair layouts, Limits limits) {
    return Migration.builder(layouts.current(), layouts.target())
        .limits(limits)
        .archive(archive)
        .prune(prune)
        .build();
  }
}
