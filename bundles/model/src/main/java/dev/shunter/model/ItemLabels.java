package dev.shunter.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** The labels of a layout's items. An item without any costs nothing. */
final class ItemLabels {
  /** The inner maps are never changed, so copies share them. */
  private final Map<Integer, Map<String, String>> byItem;

  ItemLabels() {
    byItem = new HashMap<>();
  }

  ItemLabels(ItemLabels original) {
    byItem = new HashMap<>(original.byItem);
  }

  Map<String, String> of(int item) {
    return byItem.isEmpty() ? Map.of() : byItem.getOrDefault(item, Map.of());
  }

  void put(int item, String name, String text) {
    Map<String, String> labels = new TreeMap<>(of(item));
    labels.compute(name, (same, old) -> text.isEmpty() ? null : text);
    byItem.put(item, labels.size() < 2 ? Map.copyOf(labels) : Collections.unmodifiableMap(labels));
  }
}
