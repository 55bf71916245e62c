package dev.shunter.kafka.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.model.InputException;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DescribeFormatTest {
  private static final String NEW =
      """
      Topic: eu-3\tTopicId: q1Jx-_Topic9TQ6aZ\tPartitionCount: 2\tReplicationFactor: 2\tConfigs: \
      leader.replication.throttled.replicas=0:1,0:2
      \tTopic: eu-3\tPartition: 0\tLeader: 2\tReplicas: 1,2\tIsr: 2,1\tElr: \tLastKnownElr:\s
      \tTopic: eu-3\tPartition: 1\tLeader: 3\tReplicas: 3,1\tIsr: 3\tElr: N/A\tLastKnownElr: N/A
      """;
  private static final String OLD =
      """
      Topic:eu-3\tPartitionCount:2\tReplicationFactor:2\tConfigs:
      \tTopic: eu-3\tPartition: 0\tLeader: 2\tReplicas: 1,2\tIsr: 2,1
      \tTopic: eu-3\tPartition: 1\tLeader: 3\tReplicas: 3,1\tIsr: 3
      """;

  private final DescribeFormat format = new DescribeFormat();

  private List<String> read(Text text) throws IOException {
    assertTrue(format.recognises(text));
    return Text.summary(format.read(text).get(0));
  }

  @Test
  void readsOldAndNewOutputHoweverItWasPasted() throws IOException {
    for (String clean : List.of(OLD, NEW)) {
      for (String pasted :
          List.of(
              clean,
              clean.replace("\t", " "),
              clean.replace("\t", "\u00a0 \u00a0 "),
              clean.replace(": ", ":"),
              clean.replace(",", ", "),
              clean.replace("\n", "  \r\n\r\n"),
              clean.replaceAll("(?m)^", "kafka-1  | "),
              clean.replaceAll("(?m)^Topic.*\n", ""),
              clean.replace("Isr: 3", "Isr: 3\tOffline: \tObservers: "),
              "ops@k1:~$ kafka-topics.sh --describe --topic eu-3\nWARNING: old\n" + clean + "$ ")) {
        Text text = new Text(pasted);
        assertEquals(
            List.of("eu-3-0 on 1,2 led by 2", "eu-3-1 on 3,1 led by 3"), read(text), pasted);
        assertEquals(List.of(), text.warnings, pasted);
      }
    }
  }

  @Test
  void aTopicMayBeNamedLikeAColumn() throws IOException {
    assertEquals(
        List.of("Adding-0 on 1 led by 1", "Leader-0 on 2 led by 2"),
        read(
            new Text(
                """
                Topic: Adding Partition: 0 Leader: 1 Replicas: 1 Isr: 1
                Topic:Leader Partition:0 Leader:2 Replicas:2 Isr:2
                """)));
  }

  @Test
  void theFirstReplicaSendsWhereThereIsNoLeader() throws IOException {
    Text text =
        new Text(
            """
            Topic: a Partition: 0 Leader: none Replicas: 2,1 Isr: Elr: 2 LastKnownElr: 1
            Topic: a Partition: 1 Leader: -1 Replicas: 1,2 Isr:
            """);
    assertEquals(List.of("a-0 on 2,1 led by 2", "a-1 on 1,2 led by 1"), read(text));
    assertTrue(
        text.warnings.stream().anyMatch(it -> it.startsWith("there is no leader for a-0, a-1;")));
    assertEquals(
        List.of("1 CLOSED", "2 CLOSED", "a-0 [2, 1]", "a-1 [1, 2]"),
        Text.ills(format.read(text).get(0)));
  }

  @Test
  void replicasThatAreOutOfSyncAreStaleAndTellOfTheirBrokers() throws IOException {
    Text text =
        new Text(
            """
            Topic: a Partition: 0 Leader: 1 Replicas: 1,2,3 Isr: 1 Offline: 3
            Topic: a Partition: 1 Leader: 2 Replicas: 2,4,5 Isr: 2 Offline: Observers: 5
            Topic: a Partition: 2 Leader: 1 Replicas: 1,4,5 Isr: 1 Offline: Observers: 5
            """);
    assertEquals(
        List.of("3 DOWN", "4 CLOSED", "a-0 [2, 3]", "a-1 [4, 5]", "a-2 [4, 5]"),
        Text.ills(format.read(text).get(0)));
  }

  @Test
  void aReplicaThatIsBeingAddedCountsOnlyOnceItIsInSync() throws IOException {
    Text text =
        new Text(
            """
            Topic: a Partition: 0 Leader: 1 Replicas: 4,2,1 Isr: 1,2 Adding Replicas: 4 Removing Replicas: 1
            Topic: a Partition: 1 Leader: 4 Replicas: 4,5,1 Isr: 1,4 Adding Replicas: 4,5 Removing Replicas: Elr:
            Topic: a Partition: 2 Leader: 1 Replicas: 1,2 Isr: 1 Adding Replicas: Removing Replicas:
            """);
    assertEquals(
        List.of("a-0 on 2,1 led by 1", "a-1 on 4,1 led by 4", "a-2 on 1,2 led by 1"), read(text));
    assertTrue(text.warnings.get(0).startsWith("a reassignment is in progress for a-0, a-1;"));
  }

  @Test
  void warnsWhenPartitionsAreMissing() throws IOException {
    Text text = new Text(OLD.replace("PartitionCount:2", "PartitionCount:12"));
    assertEquals(2, read(text).size());
    assertEquals(
        List.of("not all partitions are listed for eu-3 (2 of 12); the file may be cut off"),
        text.warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Topic: a Partition: 1 Leader: 1 Replicas: 1,2        | there is no Isr: column
          Topic: a Partition: 1 Leader: 1                      | there is no Replicas: column
          Topic: a                                             | there is no Partition: column
          Replicas: 1,2 Isr: 1,2                               | there is no Topic: column
          Topic: a Partition: 1 Leader: 3 Replicas: 1,2 Isr: 1 | the leader of a-1, 3, is not among
          Topic: a Partition: 1 Leader: 1 Replicas: 1,x Isr: 1 | a broker's id is a whole number
          Topic: a Partition: 0 Leader: 2 Replicas: 2 Isr: 2   | a-0 is listed twice
          Topic: a PartitionCount: 1 Topic: a Partition: 1     | lines have run together
          """)
  void namesTheLineAndCauseOfAFault(String line, String expected) {
    Text text = new Text("Topic: a Partition: 0 Leader: 1 Replicas: 1 Isr: 1\n" + line);
    String message = assertThrows(InputException.class, () -> read(text)).getMessage();
    assertTrue(message.startsWith("in.txt: line 2: " + expected), message);
  }

  @Test
  void leavesOtherFormatsAlone() {
    assertFalse(format.recognises(new Text("Topic: storage move\ndisk,item\nd1,a\n")));
    assertFalse(format.recognises(new Text("{\"disks\":[{\"id\":\" Topic: a Partition: 0\"}]}")));
  }
}
