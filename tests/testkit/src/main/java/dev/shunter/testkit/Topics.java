package dev.shunter.testkit;

import dev.shunter.model.Disk;
import dev.shunter.model.Field;
import dev.shunter.model.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A cluster as Kafka lays it out: topics of 1 to 96 partitions with two or three replicas, dealt in
 * turn over brokers in three racks. The topics' sizes are log-normal. Broker k is in rack k mod 3.
 *
 * @param drained the brokers that the job empties
 */
public record Topics(Layout layout, List<String> drained) {
  private static final int RACKS = 3;
  private static final int[] PARTITIONS = {1, 3, 6, 6, 12, 12, 24, 48, 96};

  /** What has happened to the cluster. */
  public enum Job {
    /** About a third more brokers have joined, empty. */
    ADD,
    /** One broker of each rack leaves. */
    DRAIN,
    /** About a third of the brokers joined late, and hold only the newest fifth of the topics. */
    AGED,
    /** One broker leaves, and an empty one has joined its rack. */
    REPLACE
  }

  /** Generates a cluster, whose number of brokers is a multiple of three. */
  public static Topics generate(Job job, int brokers, int topics, long seed) {
    int third = RACKS * Math.max(1, brokers / (3 * RACKS));
    Layout.Builder layout = Layout.builder("topics");
    int all = brokers + (job == Job.ADD ? third : job == Job.REPLACE ? 1 : 0);
    IntStream.range(0, all)
        .forEach(
            k ->
                layout.addDisk(
                    Disk.builder().id(Integer.toString(k)).rack("r" + k % RACKS).build()));
    SplittableRandom random = new SplittableRandom(seed);
    for (int topic = 0; topic < topics; topic++) {
      addTopic(
          layout,
          "t" + topic,
          job == Job.AGED && 5 * topic < 4 * topics ? brokers - third : brokers,
          random);
    }
    int leaving = job == Job.DRAIN ? RACKS : job == Job.REPLACE ? 1 : 0;
    return new Topics(
        layout.build(), IntStream.range(0, leaving).mapToObj(Integer::toString).toList());
  }

  private static void addTopic(
      Layout.Builder layout, String name, int brokers, SplittableRandom random) {
    int replicas = random.nextInt(4) == 0 ? 2 : 3;
    double size = Math.min(6e10, Math.exp(random.nextGaussian(21, 1.5)));
    int origin = random.nextInt(brokers);
    int lap = random.nextInt(brokers);
    for (int number = PARTITIONS[random.nextInt(PARTITIONS.length)] - 1; number >= 0; number--) {
      int item = layout.item(name + "-" + number);
      List<String> order = new ArrayList<>();
      for (int place = 0; place < replicas; place++) {
        int broker = (origin + number + place * (1 + RACKS * (lap + number / brokers))) % brokers;
        layout.addCopy(broker, item);
        order.add(Integer.toString(broker));
      }
      layout
          .size(item, (long) (size * random.nextDouble(0.7, 1.3)))
          .set(item, Field.COLLECTION, name);
      layout.order(item, order, List.of()).source(item, order.get(0));
    }
  }
}
