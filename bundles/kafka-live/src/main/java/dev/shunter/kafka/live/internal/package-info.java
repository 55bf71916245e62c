/**
 * Scans a Kafka cluster and carries plans out on it, through the Admin API.
 *
 * <p>A throttle sets the leader's and the follower's {@code replication.throttled.rate} on the
 * brokers, and adds the moving replicas to both {@code replication.throttled.replicas} lists of the
 * topics. A list that would pass 32,767 characters becomes {@code *}. A broker with a named log
 * directory also gets {@code replica.alter.log.dirs.io.max.bytes.per.second}.
 */
@NullMarked
package dev.shunter.kafka.live.internal;

import org.jspecify.annotations.NullMarked;
