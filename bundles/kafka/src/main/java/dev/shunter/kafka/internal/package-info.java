/** The files that Kafka's own tools print and read. */
@NullMarked
package dev.shunter.kafka.internal;

import org.jspecify.annotations.NullMarked;
