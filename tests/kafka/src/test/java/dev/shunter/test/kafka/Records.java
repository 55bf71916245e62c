package dev.shunter.test.kafka;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.shunter.harness.Await;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Writes records to a topic, and remembers each one that the brokers acknowledge. */
final class Records implements AutoCloseable {
  static final int FILL_BYTES = 2_000_000;
  private static final int RECORD_BYTES = 10_000;

  private final String address;
  private final String topic;
  private final int partitions;
  private final KafkaProducer<String, String> producer;
  private final ScheduledExecutorService writer = Executors.newSingleThreadScheduledExecutor();
  private final AtomicInteger sent = new AtomicInteger();
  private final Map<String, String> acknowledged = new ConcurrentHashMap<>();
  private final Queue<Exception> failures = new ConcurrentLinkedQueue<>();

  Records(String address, String topic, int partitions) {
    this.address = address;
    this.topic = topic;
    this.partitions = partitions;
    producer =
        new KafkaProducer<>(
            Map.of("bootstrap.servers", address, "acks", "all"),
            new StringSerializer(),
            new StringSerializer());
  }

  /** Gives each partition enough data for a throttled copy to take minutes. */
  void fill() {
    for (int record = 0; record < partitions * FILL_BYTES / RECORD_BYTES; record++) {
      send("x".repeat(RECORD_BYTES));
    }
    producer.flush();
  }

  /** Writes a steady trickle to all partitions, until the records are read back. */
  void keepWriting() {
    var unused = writer.scheduleWithFixedDelay(() -> send(""), 0, 25, TimeUnit.MILLISECONDS);
  }

  private void send(String padding) {
    int number = sent.getAndIncrement();
    String value = number + padding;
    var unused =
        producer.send(
            new ProducerRecord<>(topic, number % partitions, null, value),
            (place, failure) -> {
              if (failure == null) {
                acknowledged.put(place.partition() + "@" + place.offset(), value);
              } else {
                failures.add(failure);
              }
            });
  }

  int acknowledged() {
    return acknowledged.size();
  }

  /** Checks that no write failed, and that every record is at the offset it was promised. */
  void readBack() {
    writer.shutdown();
    Await.until("the last write", writer::isTerminated);
    producer.flush();
    assertEquals(List.of(), List.copyOf(failures));
    assertEquals(sent.get(), acknowledged.size());
    Map<String, String> read = new HashMap<>();
    try (KafkaConsumer<String, String> consumer = consumer()) {
      Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment());
      Await.until(
          "the end of " + topic,
          () -> {
            consumer
                .poll(Duration.ofMillis(100))
                .forEach(it -> read.put(it.partition() + "@" + it.offset(), it.value()));
            return ends.keySet().stream().allMatch(it -> consumer.position(it) >= ends.get(it));
          });
    }
    List<String> lost =
        acknowledged.keySet().stream()
            .filter(at -> !acknowledged.get(at).equals(read.get(at)))
            .toList();
    assertEquals(List.of(), lost);
  }

  private KafkaConsumer<String, String> consumer() {
    KafkaConsumer<String, String> consumer =
        new KafkaConsumer<>(
            Map.of("bootstrap.servers", address, "auto.offset.reset", "earliest"),
            new StringDeserializer(),
            new StringDeserializer());
    consumer.assign(
        IntStream.range(0, partitions)
            .mapToObj(number -> new TopicPartition(topic, number))
            .toList());
    return consumer;
  }

  @Override
  public void close() {
    writer.shutdownNow();
    producer.close(Duration.ZERO);
  }
}
