/** Scans a Kafka cluster and carries plans out on it, through the Admin API. */
@NullMarked
package dev.shunter.kafka.live.internal;

import org.jspecify.annotations.NullMarked;
