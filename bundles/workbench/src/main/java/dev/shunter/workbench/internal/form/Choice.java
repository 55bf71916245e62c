package dev.shunter.workbench.internal.form;

import dev.shunter.workbench.internal.widgets.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/**
 * A drop-down list of live names. The picked one stays while its service is away, so that nothing
 * else silently takes its place.
 */
final class Choice {
  private final Combo combo;
  private final Supplier<List<String>> live;

  /** The name that was picked, as opposed to being merely the first. */
  private String picked = "";

  Choice(Composite parent, Supplier<List<String>> live) {
    this.live = live;
    combo = Widgets.wide(new Combo(parent, SWT.READ_ONLY));
    onChange(() -> picked = chosen());
    refresh();
  }

  void onChange(Runnable action) {
    combo.addListener(SWT.Selection, event -> action.run());
  }

  void describe(String text) {
    String tip = Widgets.literal(text);
    if (!tip.equals(combo.getToolTipText())) {
      combo.setToolTipText(tip);
    }
  }

  String chosen() {
    return combo.getText();
  }

  /** Chooses a name; the first, if it is empty. */
  void choose(String name) {
    picked = name;
    refresh();
    selectPicked();
  }

  /** Leaves the widget alone unless the names have changed, since its list may be open. */
  void refresh() {
    List<String> names = new ArrayList<>(live.get());
    if (!picked.isEmpty() && !names.contains(picked)) {
      names.add(picked);
    }
    if (!names.equals(List.of(combo.getItems()))) {
      combo.setItems(names.toArray(String[]::new));
      selectPicked();
    }
  }

  private void selectPicked() {
    combo.select(Math.max(0, combo.indexOf(picked)));
  }
}
