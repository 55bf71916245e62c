package dev.shunter.kafka.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.model.InputException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LogDirsFormatTest {
  private static final String OUTPUT =
      """
      $ kafka-log-dirs.sh --describe
      Querying brokers for log directories information
      Received log directory information from brokers 1,2
      {"version":1,"brokers":[{"broker":1,"logDirs":[{"logDir":"/a","error":null,"partitions":[
        {"partition":"eu-3-0","size":5000000000,"offsetLag":0,"isFuture":false},
        {"partition":"eu-3-1","size":0,"offsetLag":0,"isFuture":false}]},
       {"partitions":[{"partition":"eu-3-0","size":70,"offsetLag":9,"isFuture":true}],
        "error":null,"logDir":"/b"}]},
       {"logDirs":[{"logDir":"/a","error":null,"partitions":[
        {"size":4000,"partition":"eu-3-0","offsetLag":12,"isFuture":false}]}],"broker":2}]}
      """;

  private final LogDirsFormat format = new LogDirsFormat();

  private Map<String, Long> read(Text text) throws IOException {
    assertTrue(format.recognises(text));
    return format.read(text);
  }

  private String refusal(String text) {
    return assertThrows(InputException.class, () -> read(new Text(text))).getMessage();
  }

  @Test
  void aPartitionIsAsLargeAsItsLargestReplica() throws IOException {
    Text text = new Text(OUTPUT);
    assertEquals(Map.of("eu-3-0", 5_000_000_000L, "eu-3-1", 0L), read(text));
    assertEquals(List.of(), text.warnings);
  }

  @Test
  void mergesSeveralRuns() throws IOException {
    assertEquals(
        Map.of("eu-3-0", 5_000_000_000L, "eu-3-1", 0L, "b-0", 5_000_000_000L, "b-1", 0L),
        read(new Text(OUTPUT + OUTPUT.replace("eu-3", "b"))));
  }

  @Test
  void warnsOfADirectoryThatIsOffline() throws IOException {
    Text text = new Text(OUTPUT.replace("null,\"logDir\":\"/b", "\"Offline\",\"logDir\":\"/b"));
    assertEquals(2, read(text).size());
    assertEquals(List.of("some log directories could not be read: /b (Offline)"), text.warnings);
  }

  @Test
  void namesThePlaceOfAFault() {
    String negative = refusal(OUTPUT.replace("4000", "-4"));
    assertTrue(
        negative.startsWith("in.txt: line 10, brokers[1].logDirs[0].partitions[0].size: size must"),
        negative);
    assertTrue(refusal(OUTPUT.replace("\"size\":0,", "")).contains("needs both"));
    assertTrue(refusal(OUTPUT.replace("eu-3-1", "eu")).contains("TOPIC-NUMBER"));
    assertTrue(refusal(OUTPUT.substring(0, OUTPUT.length() - 4)).contains("cut off"));
    assertTrue(refusal(OUTPUT.substring(0, OUTPUT.indexOf('{'))).contains("whole output"));
  }
}
