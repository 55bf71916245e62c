package dev.shunter.kafka.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.model.Disk;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReassignmentFormatTest {
  private static final String NOW =
      json("{'partitions':[{'topic':'a','partition':0,'replicas':[2,1]}]}");
  private static final String THEN = NOW.replace("[2,1]", "[3,2]");
  private static final String GENERATED =
      "Current partition replica assignment\n"
          + NOW
          + "\n\nProposed partition reassignment configuration\n"
          + THEN
          + "\n";

  private final ReassignmentFormat format = new ReassignmentFormat();

  private static String json(String text) {
    return text.replace('\'', '"');
  }

  private List<Layout> read(Text text) throws IOException {
    assertTrue(format.recognises(text));
    return format.read(text);
  }

  private List<List<String>> summaries(String text) throws IOException {
    return read(new Text(text)).stream().map(Text::summary).toList();
  }

  private String refusal(String text) {
    return assertThrows(InputException.class, () -> read(new Text(text))).getMessage();
  }

  @Test
  void keepsOrderAndLogDirsAndSortsBrokersByNumber() throws IOException {
    Layout layout =
        read(new Text(
                json(
                    """
                    {'partitions': [
                      {'replicas': [10, 2], 'topic': 'eu-3', 'partition': 10, 'log_dirs': null},
                      {'topic': 'eu-3', 'partition': 9, 'replicas': [9, 10],
                       'log_dirs': ['any', '/data/{b}']}], 'version': 1}
                    """)))
            .get(0);
    assertEquals(
        List.of("eu-3-9 on 9,10 led by 9", "eu-3-10 on 10,2 led by 10"), Text.summary(layout));
    assertEquals(List.of("2", "9", "10"), layout.disks().stream().map(Disk::id).toList());
    assertEquals(List.of("any", "/data/{b}"), layout.logDirs(0));
    assertEquals(List.of(), layout.logDirs(1));
  }

  @Test
  void readsBothLayoutsOfGenerateHoweverTheyWerePasted() throws IOException {
    String prompts =
        json(
            """
            [ops@k1 ~]$ echo '{'topics':[{'topic':'a'}],'version':1}' > topics.json
            [ops@k1 ~]$ ${KAFKA_HOME}/bin/kafka-reassign-partitions.sh --generate
            [2025-01-01 10:00:00,000] WARN The configuration {ssl} isn't used
            """);
    int proposed = GENERATED.indexOf("Proposed");
    for (String text :
        List.of(
            GENERATED,
            prompts + GENERATED + "[ops@k1 ~]$ ",
            GENERATED.replace("\n", "\r\n"),
            GENERATED.replace("\n", " "),
            GENERATED.replace(",", ",\u00a0\n  ").replace("{", "{\n"),
            GENERATED.substring(proposed) + GENERATED.substring(0, proposed))) {
      assertEquals(
          List.of(List.of("a-0 on 2,1 led by 2"), List.of("a-0 on 3,2 led by 3")),
          summaries(text),
          text);
    }
  }

  @Test
  void readsTheAssignmentThatExecutePrintsForRollback() throws IOException {
    assertEquals(
        List.of(List.of("a-0 on 2,1 led by 2")),
        summaries(
            "Current partition replica assignment\n\n"
                + NOW
                + "\n\nSave this to use as the --reassignment-json-file option during rollback\n"));
  }

  @Test
  void warnsOnceOfOtherToolsFields() throws IOException {
    Text text = new Text(NOW.replace("]}]", json("],'weight':1.5,'observers':[1]}]")));
    assertEquals(List.of("a-0 on 2,1 led by 2"), Text.summary(read(text).get(0)));
    assertEquals(
        List.of("fields that Apache Kafka does not know are ignored: weight, observers"),
        text.warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [2,1]         | [2,2]                    | partitions[0]: a-0 has broker 2 twice
          [2,1]         | []                       | partitions[0]: a-0 has no replicas
          [2,1]         | [2,-1]                   | partitions[0].replicas[1]: a broker's id is
          [2,1]         | [2,1.5]                  | partitions[0].replicas[1]: a broker's id is
          [2,1]         | [2,2147483648]           | partitions[0].replicas[1]: a broker's id is
          [2,1]         | [2,null]                 | partitions[0].replicas[1]: there should be a number
          [2,1]         | '2,1'                    | partitions[0].replicas: there should be a list
          [2,1]         | [2,1],'log_dirs':['any'] | partitions[0]: a-0 has 1 log_dirs for 2 replicas
          [2,1]         | [2,1],'logdirs':[]       | partitions[0].logdirs: unknown field; did you mean log_dirs?
          [2,1]         | [2,1],'replicas':[3]     | partitions[0].replicas: the field is given twice
          [2,1]         | [2 1]                    | partitions[0].replicas[1]: this is not valid JSON
          'partition':0,| ``                       | partitions[0]: the entry has no "partition"
          'a'           | 'a b'                    | partitions[0].topic: a topic's name has
          'partitions'  | 'partitons'              | partitons: unknown field; did you mean partitions?
          }]}           | }],'version':2}          | version: Kafka knows only version 1
          }]}           | },{'topic':'a','partition':0,'replicas':[1]}]} | partitions[1]: a-0 is listed twice
          """)
  void namesThePlaceAndCauseOfAFault(String right, String wrong, String expected) {
    String message = refusal("$ cat in.txt\n\n" + NOW.replace(json(right), json(wrong)));
    assertTrue(message.startsWith("in.txt: line 3, " + expected), message);
  }

  @Test
  void countsLinesInsideTheJson() {
    String text = json("{\n'partitions':[\n{'topic':'a',\n'partition':-1,\n'replicas':[1]}]}");
    assertTrue(
        refusal(text).startsWith("in.txt: line 4, partitions[0].partition: "), refusal(text));
  }

  @Test
  void neverTakesACutOffFileForAWholeOne() {
    int whole = GENERATED.stripTrailing().length();
    for (int length = GENERATED.indexOf("configuration") + 13; length < whole; length++) {
      String message = refusal(GENERATED.substring(0, length));
      assertTrue(message.contains("cut off"), message);
    }
  }

  @Test
  void refusesWhatIsEmptyAmbiguousOrTooDeep() {
    assertTrue(refusal(json("{'version':1,'partitions':[]}")).contains("the list is empty"));
    assertTrue(refusal(NOW + "\n" + THEN).startsWith("in.txt: line 2: there are 2 assignments"));
    assertTrue(refusal(GENERATED + GENERATED).contains("there are 4 assignments"));
    String deep = json("{'x':" + "[".repeat(10_000) + ",'partitions':[]}");
    assertTrue(refusal(deep).contains("nested more than 32 deep"));
  }

  @Test
  void sendsLogDirsOutputToSizes() {
    String text = json("{'brokers':[{'broker':1,'logDirs':[{'partitions':[]}]}]}");
    assertTrue(refusal(text).contains("give this file to --sizes"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'disks':[{'id':'1','items':['partitions','topic','replicas']}]}",
        "{'disks':[{'id':'1','partitions':['a-0']}]}",
        "disk,item\n1,'partitions'\n"
      })
  void leavesOtherFormatsAlone(String text) {
    assertFalse(format.recognises(new Text(json(text))));
  }
}
