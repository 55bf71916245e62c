package dev.shunter.views;

import org.jspecify.annotations.Nullable;

/** A copy has {@code from} and {@code to}, a delete has {@code disk}; cleanup has no round. */
public record Step(
    String action,
    String item,
    long size,
    @Nullable String from,
    @Nullable String to,
    @Nullable String disk,
    @Nullable Integer round,
    @Nullable Double start,
    @Nullable Double end) {}
