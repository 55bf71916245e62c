package dev.shunter.kafka.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.kafka.internal.replicas.Assignment;
import dev.shunter.kafka.internal.replicas.Partition;
import dev.shunter.kafka.internal.replicas.Replicas;
import dev.shunter.model.Disk;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import dev.shunter.model.Limits;
import dev.shunter.model.Migration;
import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RoundFilesTest {
  /** Reads entries such as "'a','partition':0,'replicas':[1]". */
  private static Layout layout(String... entries) throws IOException {
    String json = "{'partitions':[{'topic':" + String.join("},{'topic':", entries) + "}]}";
    return new ReassignmentFormat().read(new Text(json.replace('\'', '"'))).get(0);
  }

  static Problem direct(Migration migration) {
    return migration.place(
        migration.target().disks().stream().map(Disk::id).mapToInt(migration::findDisk).toArray());
  }

  private static Problem direct(Layout current, Layout target) {
    return direct(Migration.builder(current, target).build());
  }

  /** Plans steps such as "0 a-0 1 4", a copy in round 0, and "1 a-0 2", a delete in round 1. */
  private static Plan plan(Problem problem, String... steps) {
    Migration ids = problem.migration();
    Schedule.Builder schedule = Schedule.builder();
    for (String step : steps) {
      String[] words = step.split(" ", -1);
      int round = Integer.parseInt(words[0]);
      int item = ids.findItem(words[1]);
      if (words.length == 4) {
        schedule.copy(round, item, ids.findDisk(words[2]), ids.findDisk(words[3]));
      } else {
        schedule.delete(round, item, ids.findDisk(words[2]));
      }
    }
    return Plan.verify(problem, schedule.buildWithCleanup(problem)).build();
  }

  @Test
  void theLeaderStaysFirstUntilTheLastCopy() throws IOException {
    Text described = new Text("Topic: a Partition: 0 Leader: 2 Replicas: 1,2,3 Isr: 1,2,3");
    Problem problem =
        direct(
            new DescribeFormat().read(described).get(0),
            layout("'a','partition':0,'replicas':[5,3,4]"));
    Folder folder = Folder.of(plan(problem, "0 a-0 2 4", "1 a-0 2 5"));
    assertEquals(
        List.of(Map.of("a-0", List.of(2, 1, 3, 4)), Map.of("a-0", List.of(5, 3, 4))),
        folder.rounds());
    assertEquals(Map.of("a-0", List.of(1, 2, 3)), folder.lists("rollback.json"));
    assertEquals(List.of(), folder.warnings);
  }

  @Test
  void noFileKeepsADeadReplicaThatMustLeaveAndOneThatStaysIsNamed() throws IOException {
    Text described =
        new Text(
            """
            Topic: a Partition: 0 Leader: 2 Replicas: 1,2,3 Isr: 2,3 Offline: 1
            Topic: a Partition: 1 Leader: 3 Replicas: 1,3 Isr: 3 Offline: 1
            """);
    Problem problem =
        direct(
            new DescribeFormat().read(described).get(0),
            layout("'a','partition':0,'replicas':[5,3,4]", "'a','partition':1,'replicas':[1,5]"));
    Folder folder = Folder.of(plan(problem, "0 a-0 2 4", "0 a-1 3 5", "1 a-0 2 5"));
    assertEquals(List.of(2, 3, 4), folder.rounds().get(0).get("a-0"));
    assertTrue(
        folder.warnings.get(0).startsWith("the target keeps a broker that is down for a-1;"));
  }

  @Test
  void aDeleteThatMakesRoomComesInTheFileBefore() throws IOException {
    Problem problem =
        direct(
            layout("'a','partition':0,'replicas':[1,2,3]", "'b','partition':0,'replicas':[4]"),
            layout("'a','partition':0,'replicas':[1,2]", "'b','partition':0,'replicas':[3]"));
    assertEquals(
        List.of(Map.of("a-0", List.of(1, 2)), Map.of("b-0", List.of(3))),
        Folder.of(plan(problem, "0 a-0 3", "0 b-0 4 3")).rounds());
  }

  @Test
  void theOperatorIsToldWhatEachFileCopiesAndHowLongThatTakes() throws IOException {
    Layout.Builder current =
        layout("'a','partition':0,'replicas':[1,2,3]", "'b','partition':0,'replicas':[4]")
            .toBuilder();
    Layout target =
        layout("'a','partition':0,'replicas':[1,2]", "'b','partition':0,'replicas':[3]");
    Migration.Builder migration =
        Migration.builder(current.size(current.item("b-0"), 6_000_000_000L).build(), target);
    Limits barriers = Limits.DEFAULT.withBarriers(true);
    Plan sized = plan(direct(migration.limits(barriers).build()), "0 a-0 3", "0 b-0 4 3");
    Problem problem = direct(migration.limits(barriers.withRate(1e8)).build());
    Plan timed =
        Plan.verify(problem, sized.schedule().withStarts(new double[1], new double[1])).build();

    assertEquals(
        List.of(
            "round-0001.json: no copies",
            "round-0002.json: 1 copy, 6 GB in all, the largest 6 GB, about 1 min",
            "The files take about 1 min."),
        Folder.of(timed).told);
    assertTrue(Folder.of(sized).told.get(2).startsWith("The files take as long as copying 6 GB"));
  }

  @Test
  void aTargetThatOnlyReordersSomePartitionsGivesOneFile() throws IOException {
    Problem problem =
        direct(
            layout(
                "'a-3','partition':0,'replicas':[1,2]",
                "'a-3','partition':1,'replicas':[1,2]",
                "'a-3','partition':2,'replicas':[1,3]"),
            layout("'a-3','partition':0,'replicas':[2,1]", "'a-3','partition':1,'replicas':[1,2]"));
    Folder folder = Folder.of(plan(problem));
    assertEquals(List.of("rollback.json", "round-0001.json"), List.copyOf(folder.files.keySet()));
    assertEquals(
        """
        {"version":1,"partitions":[
        {"topic":"a-3","partition":0,"replicas":[2,1]}
        ]}
        """,
        folder.files.get("round-0001.json").toString());
  }

  @Test
  void movesBetweenLogDirsLastAndWithinTheBrokersStreams() throws IOException {
    Problem problem =
        direct(
            layout(
                "'a','partition':0,'replicas':[1,2],'log_dirs':['/p','/q']",
                "'b','partition':0,'replicas':[1]"),
            layout(
                "'a','partition':0,'replicas':[3,4,1],'log_dirs':['/x','any','/z']",
                "'b','partition':0,'replicas':[1],'log_dirs':['/z']"));
    Folder folder = Folder.of(plan(problem, "0 a-0 1 3", "1 a-0 1 4"));
    assertContains(folder, "round-0001.json", "[1,2,3],'log_dirs':['any','any','/x']");
    assertContains(folder, "round-0002.json", "[3,4,1],'log_dirs':['/x','any','any']");
    assertContains(folder, "round-0003.json", "[3,4,1],'log_dirs':['/x','any','/z']");
    assertContains(folder, "round-0004.json", "[1],'log_dirs':['/z']");
    assertContains(folder, "rollback.json", "[1,2],'log_dirs':['/p','/q']");
  }

  @Test
  void namesADirectoryForANewReplicaOnlyWhereAnotherLacksRoom() throws IOException {
    Assignment cluster = new Assignment();
    for (int number = 0; number < 2; number++) {
      cluster.add(new Partition("a", number), Replicas.of(List.of(1)), Optional.empty());
      cluster.size(new Partition("a", number), 50);
    }
    cluster.broker(2).label("free:/x", "49").label("free:/y", "50");
    cluster.broker(3).label("free:/x", "50").label("free:/y", "60");
    Problem problem =
        direct(
            cluster.toLayout("scan", warning -> {}),
            layout("'a','partition':0,'replicas':[2]", "'a','partition':1,'replicas':[3]"));
    Folder folder = Folder.of(plan(problem, "0 a-0 1 2", "1 a-1 1 3"));
    assertContains(folder, "round-0001.json", "[2],'log_dirs':['/y']");
    assertContains(folder, "round-0002.json", "[3]}");
  }

  @Test
  void aCorrespondenceRenamesBrokersAndForgetsTheirDirectories() throws IOException {
    Migration migration =
        Migration.builder(
                layout("'a','partition':0,'replicas':[1,3]", "'b','partition':0,'replicas':[2]"),
                layout(
                    "'a','partition':0,'replicas':[3,2],'log_dirs':['/c','/b']",
                    "'b','partition':0,'replicas':[1]"))
            .build();
    Folder folder = Folder.of(plan(migration.place(new int[] {1, 0, 2})));
    assertEquals(List.of(Map.of("a-0", List.of(3, 1))), folder.rounds());
    assertContains(folder, "round-0001.json", "'log_dirs':['/c','any']");
  }

  @Test
  void whereTheTargetHasNoOrderANewBrokerTakesTheOldOnesPlace() throws IOException {
    Layout target =
        Layout.builder("t.csv").disk(Disk.of("1"), "a-0").disk(Disk.of("4"), "a-0").build();
    Problem problem = direct(layout("'a','partition':0,'replicas':[2,1]"), target);
    assertEquals(
        List.of(Map.of("a-0", List.of(4, 1))), Folder.of(plan(problem, "0 a-0 2 4")).rounds());
  }

  @Test
  void warnsWhenThereIsNothingToDoOrNoLeaderIsKnown() throws IOException {
    Layout one = Layout.builder("one").disk(Disk.of("1"), "a-0").build();
    Layout two = Layout.builder("two").disk(Disk.of("2"), "a-0").build();
    Folder idle = Folder.of(plan(direct(one, one)));
    assertEquals(List.of(), idle.rounds());
    assertTrue(idle.warnings.get(0).contains("no round file"));
    Folder unled = Folder.of(plan(direct(one, two), "0 a-0 1 2"));
    assertTrue(unled.warnings.get(0).startsWith("no source is named for a-0;"));
  }

  @Test
  void namesSortInTheOrderOfRoundsBeyond9999() throws IOException {
    String[] items = IntStream.range(0, 10_001).mapToObj(n -> "a-" + n).toArray(String[]::new);
    Problem problem =
        direct(
            Layout.builder("c").disk(Disk.of("1"), items).build(),
            Layout.builder("t").disk(Disk.of("2"), items).build());
    Schedule.Builder schedule = Schedule.builder();
    IntStream.range(0, items.length).forEach(item -> schedule.copy(item, item, 0, 1));
    Folder folder = Folder.of(Plan.verify(problem, schedule.buildWithCleanup(problem)).build());
    assertEquals(
        List.of(items),
        folder.rounds().stream().flatMap(round -> round.keySet().stream()).toList());
  }

  @Test
  void refusesWhatKafkaCannotDo() throws IOException {
    Layout named = Layout.builder("c.json").disk(Disk.of("d1"), "a-0").build();
    assertRefused(direct(named, named), "c.json: disk d1: this is not a Kafka layout");
    Layout padded = Layout.builder("c.json").disk(Disk.of("007"), "a-0").build();
    assertRefused(direct(padded, padded), "c.json: disk 007: this is not a Kafka layout");
    Layout file = Layout.builder("c.json").disk(Disk.of("1"), "film.mkv").build();
    assertRefused(direct(file, file), "c.json: item film.mkv: this is not a Kafka layout");

    Layout both = layout("'a','partition':0,'replicas':[1]", "'a','partition':1,'replicas':[1]");
    Layout first = layout("'a','partition':0,'replicas':[1]");
    assertRefused(
        direct(Migration.builder(both, first).prune(true).build()), "in.txt: item a-1: --prune");
    assertRefused(
        direct(Migration.builder(first, first).archive("9").build()), "Kafka copies only between");
  }

  private static void assertRefused(Problem problem, String start) {
    String message =
        assertThrows(InputException.class, () -> Folder.of(plan(problem))).getMessage();
    assertTrue(message.startsWith(start), message);
  }

  private static void assertContains(Folder folder, String name, String part) {
    String text = folder.files.get(name).toString();
    assertTrue(text.contains(part.replace('\'', '"')), text);
  }
}
