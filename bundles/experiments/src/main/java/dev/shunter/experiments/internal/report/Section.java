package dev.shunter.experiments.internal.report;

import java.util.List;
import java.util.Optional;

/**
 * One table or figure of the report.
 *
 * @param caption what the numbers are
 * @param findings what they say about the claims that they test
 */
public record Section(
    String title, String caption, Sheet sheet, Optional<Chart> chart, List<String> findings) {}
