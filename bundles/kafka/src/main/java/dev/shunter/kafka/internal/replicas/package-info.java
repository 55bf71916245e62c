/**
 * Translates between layouts and Kafka's replica lists. It is not exported: the bundle that drives
 * a live cluster links in a private copy.
 */
@NullMarked
package dev.shunter.kafka.internal.replicas;

import org.jspecify.annotations.NullMarked;
