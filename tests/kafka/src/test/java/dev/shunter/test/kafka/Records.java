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
import java.util.function.BooleanSupplier;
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
  private final ScheduledExecutorService clients = Executors.newScheduledThreadPool(2);
  private final Map<String, String> consumed = new ConcurrentHashMap<>();
  private volatile boolean ended;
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

  /** Writes to all partitions and reads them as it goes, until the records are read back. */
  void keepBusy(int recordBytes) {
    var unused =
        clients.scheduleWithFixedDelay(
            () -> send("x".repeat(recordBytes)), 0, 25, TimeUnit.MILLISECONDS);
    clients.execute(() -> read(consumed, () -> ended));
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

  /**
   * Checks that no write failed, and that both the reader that ran throughout and a new one find
   * every record at the offset it was promised.
   */
  void readBack() {
    clients.shutdown();
    Await.until("the last answer", () -> acknowledged.size() + failures.size() == sent.get());
    ended = true;
    Await.until("the reader", clients::isTerminated);
    assertEquals(List.of(), List.copyOf(failures));
    Map<String, String> again = new HashMap<>();
    read(again, () -> true);
    for (Map<String, String> read : List.of(consumed, again)) {
      assertEquals(
          List.of(),
          acknowledged.keySet().stream()
              .filter(at -> !acknowledged.get(at).equals(read.get(at)))
              .toList());
    }
  }

  /** Reads from the start, until it may stop and has reached the end. */
  private void read(Map<String, String> read, BooleanSupplier mayStop) {
    try (KafkaConsumer<String, String> consumer = consumer()) {
      do {
        consumer
            .poll(Duration.ofMillis(100))
            .forEach(it -> read.put(it.partition() + "@" + it.offset(), it.value()));
      } while (!mayStop.getAsBoolean() || !atEnd(consumer));
    }
  }

  private static boolean atEnd(KafkaConsumer<String, String> consumer) {
    return consumer.endOffsets(consumer.assignment()).entrySet().stream()
        .allMatch(end -> consumer.position(end.getKey()) >= end.getValue());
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
    clients.shutdownNow();
    producer.close(Duration.ZERO);
  }
}
