package dev.shunter.kafka.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.kafka.internal.replicas.Assignment;
import dev.shunter.kafka.internal.replicas.Partition;
import dev.shunter.kafka.internal.replicas.Replicas;
import dev.shunter.model.Layout;
import dev.shunter.model.Limits;
import dev.shunter.model.Migration;
import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Replays the round files of random plans as Kafka would: add, wait, then drop. */
class RoundFilesPropertyTest {
  private record Replica(String partition, int broker) {}

  /** What a plan copies in a round, and all that takes up space meanwhile. */
  private record Round(Set<Replica> copies, Set<Replica> present) {}

  @Test
  void theFilesFollowThePlanAndEndAtTheTarget() throws IOException {
    for (int seed = 0; seed < 500; seed++) {
      new Trial(seed).check();
    }
  }

  private static final class Trial {
    private final String seed;
    private final Random random;
    private final Map<String, List<Integer>> current = new TreeMap<>();
    private final Map<String, List<Integer>> target = new TreeMap<>();
    private final Map<String, Integer> leaders = new TreeMap<>();
    private final List<Round> rounds = new ArrayList<>();

    Trial(int seed) {
      this.seed = "seed " + seed;
      random = new Random(seed);
      for (int number = 0; number < 6; number++) {
        List<Integer> replicas = someBrokers();
        current.put("t-" + number, replicas);
        leaders.put("t-" + number, replicas.get(random.nextInt(replicas.size())));
        if (number == 0 || random.nextInt(4) > 0) {
          target.put("t-" + number, someBrokers());
        }
      }
    }

    private List<Integer> someBrokers() {
      List<Integer> brokers = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5));
      Collections.shuffle(brokers, random);
      return brokers.subList(0, 1 + random.nextInt(4));
    }

    private static Layout layout(Map<String, List<Integer>> lists, Map<String, Integer> leaders) {
      Assignment assignment = new Assignment();
      lists.forEach(
          (id, list) ->
              assignment.add(
                  Partition.ofItem(id).orElseThrow(),
                  Replicas.of(list),
                  Optional.ofNullable(leaders.get(id))));
      return assignment.toLayout("random", warning -> {});
    }

    private static Set<Replica> replicas(Map<String, List<Integer>> lists) {
      Set<Replica> replicas = new HashSet<>();
      lists.forEach((id, list) -> list.forEach(broker -> replicas.add(new Replica(id, broker))));
      return replicas;
    }

    /** Makes the copies in a random order, with a random share of the deletes that are safe. */
    private Plan randomPlan() {
      Migration migration =
          Migration.builder(layout(current, leaders), layout(target, Map.of()))
              .limits(Limits.DEFAULT.withStreams(9))
              .build();
      Problem problem = RoundFilesTest.direct(migration);
      Set<Replica> present = replicas(current);
      List<Replica> waiting = new ArrayList<>(replicas(target));
      waiting.removeAll(present);
      Schedule.Builder schedule = Schedule.builder();
      while (!waiting.isEmpty()) {
        for (String id : target.keySet()) {
          int item = migration.findItem(id);
          for (int broker : current.get(id)) {
            long copies = present.stream().filter(it -> it.partition().equals(id)).count();
            boolean sending =
                broker == leaders.get(id)
                    && waiting.stream().anyMatch(it -> it.partition().equals(id));
            if (!target.get(id).contains(broker)
                && !sending
                && copies > problem.safeCopies(item)
                && random.nextBoolean()
                && present.remove(new Replica(id, broker))) {
              schedule.delete(rounds.size(), item, migration.findDisk("" + broker));
            }
          }
        }
        Collections.shuffle(waiting, random);
        List<Replica> copies = waiting.subList(0, Math.min(waiting.size(), 1 + random.nextInt(3)));
        for (Replica copy : copies) {
          int item = migration.findItem(copy.partition());
          int to = migration.findDisk("" + copy.broker());
          schedule.copy(rounds.size(), item, problem.source(item), to);
        }
        present.addAll(copies);
        rounds.add(new Round(Set.copyOf(copies), Set.copyOf(present)));
        copies.clear();
      }
      return Plan.verify(problem, schedule.buildWithCleanup(problem)).build();
    }

    void check() throws IOException {
      Folder folder = Folder.of(randomPlan());
      Map<String, List<Integer>> cluster = new TreeMap<>(current);
      int round = 0;
      for (Map<String, List<Integer>> file : folder.rounds()) {
        assertFalse(file.isEmpty(), seed);
        Set<Replica> added = replicas(file);
        added.removeAll(replicas(cluster));
        if (!added.isEmpty()) {
          assertEquals(rounds.get(round).copies(), added, seed);
          assertTrue(rounds.get(round++).present().containsAll(replicas(cluster)), seed);
        }
        file.forEach(this::checkList);
        cluster.putAll(file);
      }
      assertEquals(rounds.size(), round, seed);
      Map<String, List<Integer>> end = new TreeMap<>(current);
      end.putAll(target);
      assertEquals(end, cluster, seed);
      cluster.putAll(folder.lists("rollback.json"));
      assertEquals(current, cluster, seed);
    }

    private void checkList(String id, List<Integer> list) {
      assertTrue(list.size() >= Math.min(current.get(id).size(), target.get(id).size()), seed);
      assertEquals(list.size(), Set.copyOf(list).size(), seed);
      if (!list.containsAll(target.get(id))) {
        assertEquals(leaders.get(id), list.get(0), seed);
      }
    }
  }
}
