package dev.shunter.graphs;

/** One item sent from one disk to another: an edge of the paper's transfer graph. */
public record Copy(int item, int from, int to) {}
