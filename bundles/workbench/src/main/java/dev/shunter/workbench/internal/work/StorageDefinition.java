package dev.shunter.workbench.internal.work;

import java.util.List;
import java.util.Map;

/** What a storage's configuration says. Its settings are the values of its system's options. */
public record StorageDefinition(String name, String system, Map<String, List<String>> settings) {}
