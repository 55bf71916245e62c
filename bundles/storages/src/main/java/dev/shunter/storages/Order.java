package dev.shunter.storages;

import org.jspecify.annotations.Nullable;

/**
 * Who asks for a run, and how it is to go.
 *
 * @param throttle the most bytes per second that a disk may send, and receive
 * @param keepGoing whether an item that fails is skipped
 */
public record Order(String user, @Nullable Long throttle, boolean keepGoing) {}
