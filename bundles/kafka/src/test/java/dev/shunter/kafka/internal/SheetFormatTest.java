package dev.shunter.kafka.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SheetFormatTest {
  private final SheetFormat format = new SheetFormat();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "topic,partition,replicas\na,0,\"1,2\"\na,1,\"3,2\"\n",
        "Our brokers\n\nReplicas;Topic;PARTITION\r\n1,2;a;0\r\n;;\r\n3,2;a;1\r\n",
        "topic\tpartition\treplicas\na\t1E+00\t[3, 2]\na\t0.0\t1 2\n"
      })
  void readsASheetHoweverItWasSaved(String sheet) throws IOException {
    Text text = new Text(sheet);
    assertTrue(format.recognises(text));
    assertEquals(
        List.of("a-0 on 1,2 led by 1", "a-1 on 3,2 led by 3"),
        Text.summary(format.read(text).get(0)));
  }

  @Test
  void readsLeadersSizesAndReplicasInSync() throws IOException {
    Layout layout =
        format.read(new Text("topic;partition;replicas;leader;isr;size\na;0;1,2;2;2;3 MB")).get(0);
    assertEquals(List.of("a-0 on 1,2 led by 2"), Text.summary(layout));
    assertEquals(List.of("a-0 [1]"), Text.ills(layout));
    assertEquals(3_000_000, layout.size(0).orElseThrow());
  }

  @Test
  void refusesAListThatHasSpilledIntoOtherCells() {
    Text text = new Text("topic,partition,replicas\na,0,1,2\n");
    String message = assertThrows(InputException.class, () -> format.read(text)).getMessage();
    assertTrue(message.matches("in.txt.*2.*"), message);
  }

  @Test
  void leavesATableOfCopiesAlone() {
    assertFalse(format.recognises(new Text("disk,item,topic,partition,replicas\n1,a-0,a,0,2\n")));
  }
}
