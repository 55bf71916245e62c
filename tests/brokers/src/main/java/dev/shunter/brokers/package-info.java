/** Real Kafka brokers, for tests and the benchmark. */
@NullMarked
package dev.shunter.brokers;

import org.jspecify.annotations.NullMarked;
