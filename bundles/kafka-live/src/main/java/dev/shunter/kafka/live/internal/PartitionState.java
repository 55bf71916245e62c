package dev.shunter.kafka.live.internal;

import java.util.List;
import java.util.Optional;

/**
 * A partition as a broker describes it, which may be a moment behind the controller.
 *
 * @param down the replicas whose brokers are not running
 */
record PartitionState(
    List<Integer> replicas, List<Integer> inSync, List<Integer> down, Optional<Integer> leader) {}
