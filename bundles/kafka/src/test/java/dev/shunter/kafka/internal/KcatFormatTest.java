package dev.shunter.kafka.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KcatFormatTest {
  private static final String TEXT =
      """
      Metadata for all topics (from broker 1: k1:9092/1):
       3 brokers:
        broker 1 at k1:9092 (controller)
        broker 2 at k2:9092
        broker 4 at k4:9092
       1 topics:
        topic "a" with 2 partitions:
          partition 1, leader 2, replicas: 3,2, isrs: 2, Broker: Replica not available
          partition 0, leader 1, replicas: 1,2, isrs: 2,1
      """;
  private static final String JSON =
      """
      {"originating_broker":{"id":1,"name":"k1:9092/1"},"query":{"topic":"*"},"controllerid":1,
       "brokers":[{"id":1,"name":"k1:9092"},{"id":2,"name":"k2:9092"},{"id":4,"name":"k4:9092"}],
       "topics":[{"topic":"a","partitions":[
        {"partition":0,"leader":1,"replicas":[{"id":1},{"id":2}],"isrs":[{"id":2},{"id":1}]},
        {"partition":1,"leader":2,"replicas":[{"id":3},{"id":2}],"isrs":[{"id":2}]}]}]}
      """;

  private final KcatFormat format = new KcatFormat();

  @ParameterizedTest
  @ValueSource(strings = {TEXT, JSON})
  void readsEmptyBrokersAndDeadOnes(String listing) throws IOException {
    Text text = new Text("$ kcat -L\n" + listing);
    assertTrue(format.recognises(text));
    Layout layout = format.read(text).get(0);
    assertEquals(List.of("a-0 on 1,2 led by 1", "a-1 on 3,2 led by 2"), Text.summary(layout));
    assertEquals(List.of("3 DOWN", "a-1 [3]"), Text.ills(layout));
    assertEquals(4, layout.disks().size());
  }

  @Test
  void namesTheLineAtWhichAListingIsCutOff() {
    Text text = new Text(TEXT.substring(0, TEXT.indexOf(", isrs: 2,1")));
    String message = assertThrows(InputException.class, () -> format.read(text)).getMessage();
    assertTrue(message.matches("in.txt.*9.*cut off.*"), message);
  }

  @Test
  void warnsOfMissingPartitions() throws IOException {
    Text text = new Text(TEXT.replace("with 2", "with 3"));
    format.read(text);
    assertTrue(text.warnings.get(0).contains("2 of"), text.warnings.toString());
  }
}
