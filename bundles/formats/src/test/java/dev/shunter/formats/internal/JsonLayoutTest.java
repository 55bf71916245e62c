package dev.shunter.formats.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.shunter.api.format.LayoutPair;
import dev.shunter.model.Disk;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonLayoutTest extends Desk {
  private static final String SAMPLE =
      json(
          "{'disks': [{'id': 'd1', 'capacity': 16, 'items': ['a\\u00e9', 7]}, {'id': 'd2', 'rack': null}],"
              + " 'items': [{'id': 7, 'size': 1.5e3, 'source': 'd1'}]}");

  @Test
  void numbersAreIdsAsWritten() {
    Layout layout =
        read(
            json(
                "{'disks': [{'id': 1, 'items': ['007', 7, 7.0, 1e3, -0, 123456789012345678901]}]}"));
    assertEquals(
        List.of("007", "7", "7.0", "1e3", "-0", "123456789012345678901"),
        IntStream.range(0, layout.itemCount()).mapToObj(layout::itemId).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "4096.0,4096",
    "1e3,1000",
    "9007199254740993,9007199254740993",
    "9007199254740993.0,9007199254740993",
    "\"16\",16",
    "\"1.5 KiB\",1536",
    "\"2TB\",2000000000000"
  })
  void wholeNumbersAreExactInAnySpelling(String text, long expected) {
    Layout layout = read(json("{'disks': [{'id': 'd', 'capacity': " + text + "}]}"));
    assertEquals(expected, layout.disks().get(0).capacity().orElseThrow());
  }

  @Test
  void theOrderOfFieldsChangesNothing() throws IOException {
    String reversed =
        json(
            "{'items': [{'source': 'd1', 'size': 1500, 'id': '7'}], 'comment': {'by': ['me']},"
                + " 'disks': [{'items': ['aé', 7], 'capacity': 16, 'id': 'd1'}, {'id': 'd2', '_note': 1}]}");
    assertEquals(written(read(SAMPLE)), written(read(reversed)));
  }

  @Test
  void labelsAndSpaceComeBackAsTheyWereWritten() throws IOException {
    String text =
        "{'disks': [{'id': 'd', 'labels': {'z': 'a b', 'host': 7}, 'items': ['x', 'y']}],"
            + " 'items': [{'space': '4 KiB', 'id': 'x', 'size': 10}, {'id': 'y', 'labels': {'k': 'v'}}]}";
    Layout layout = read(written(read(json(text))));
    assertEquals(Map.of("z", "a b", "host", "7"), layout.disks().get(0).labels());
    assertEquals(
        List.of(10L, 4096L), List.of(layout.size(0).orElseThrow(), layout.space(0).orElseThrow()));
    assertEquals(List.of(Map.of(), Map.of("k", "v")), List.of(layout.labels(0), layout.labels(1)));
  }

  @Test
  void oneFileMayHoldBothLayouts() {
    String both =
        json("{'target': {'disks': [{'items': ['a']}]}, 'current': {'disks': [{'id': 'x'}]}}");
    for (LayoutPair pair :
        List.of(
            formats.readLayouts(file(both), null, this),
            formats.readLayouts(file(both), file(both), this))) {
      assertEquals("x", pair.current().disks().get(0).id());
      assertFalse(pair.target().named());
    }
    assertRefused("f: holds one layout", () -> formats.readLayouts(file(SAMPLE), null, this));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {}                                          | the field disks is missing
          []                                          | expected a layout in braces, but found a list
          {'disk': []}                                | unknown field 'disk'; did you mean disks?
          {'disks': [{'id': 'a', 'capcity': 1}]}      | line 1, disks[0].capcity: unknown field 'capcity'; did you mean capacity?
          {'disks': [{'id': 'a', 'quota': 1}]}        | choose from id, items, capacity
          {'disks': [{'id': 'a'}, {'id': 'a'}]}       | disks[1]: disk a is listed twice
          {'disks': [{'id': 'a'}, {}]}                | some disks have an id and some do not
          {'disks': [{'id': 'a', 'id': 'b'}]}         | disks[0].id: the field is given twice
          {'disks': [{'id': ''}]}                     | must not be empty
          {'disks': [{'id': true}]}                   | expected an id, but found true
          {'disks': [{'items': 'a'}]}                 | disks[0].items: expected a list of item ids
          {'disks': [{'items': ['a', null]}]}         | disks[0].items[1]: expected an item's id, but found null
          {'disks': [{'items': ['a', '']}]}           | disks[0].items[1]: an item's id must not be empty
          {'disks': [{'capacity': -1}]}               | capacity must not be negative
          {'disks': [{'capacity': 1.5}]}              | capacity must be a whole number
          {'disks': [{'capacity': 1e30}]}             | capacity is out of range
          {'disks': [{'capacity': 1e999999999}]}      | capacity must be a number
          {'disks': [{'capacity': 'lots'}]}           | not 'lots'
          {'disks': [{'capacity': NaN}]}              | not valid JSON
          {'disks': [{'streams': 0}]}                 | streams must be between 1 and
          {'disks': [{'streams': '2MB'}]}             | streams must be a whole number
          {'disks': [{'rate': 0}]}                    | rate must be between
          {'disks': [], 'items': [{'size': 1}]}       | items[0]: the field id is missing
          {'disks': [], 'items': [{'id': 1, 'size': -1}]} | items[0].size: size must not be negative
          {'items': [{'id': 1}, {'id': 1}], 'disks': []}  | item 1 is described twice
          {'disks': [],}                              | line 1, column 15: not valid JSON
          {'disks': [{} {}]}                          | a comma or a closing bracket is missing
          {'disks': [{'path': 'C:\\data'}]}           | write a backslash
          /* old */ {'disks': []}                     | look for a comment
          {'disks': []} {'disks': []}                 | more text follows
          {'current': {'disks': []}}                  | the field target is missing
          {'format': 'shunter-plan/1'}                | not a layout
          {'format': 'shunter-layout/2'}              | upgrade Shunter
          """)
  void faultsNamePlaceAndCause(String text, String expected) {
    assertRefused(expected, () -> read(json(text)));
  }

  @Test
  void everyCutIsReportedAsOne() {
    for (int length = 1; length < SAMPLE.length(); length++) {
      String start = SAMPLE.substring(0, length);
      assertRefused("cut off", () -> read(start));
    }
  }

  @Test
  void limitsOnNestingAndLengthHold() {
    String deep = "[".repeat(100_000);
    assertRefused("expected a layout", () -> read(deep));
    assertRefused("disks[0]: expected a disk", () -> read("{\"disks\": " + deep));
    assertRefused("deeper than the limit of 32", () -> read("{\"comment\": " + deep));
    assertRefused(
        "limit of 4096 characters",
        () -> read(json("{'disks': [{'id': '" + "x".repeat(4097) + "'}]}")));
  }

  @Test
  void damageNeverGivesAnythingButAnInputFault() {
    SplittableRandom random = new SplittableRandom(1);
    String junk = "{}[]\",:\\-e.0 \n\0a";
    int refused = 0;
    for (int trial = 0; trial < 3000; trial++) {
      StringBuilder text = new StringBuilder(SAMPLE);
      text.setCharAt(random.nextInt(text.length()), junk.charAt(random.nextInt(junk.length())));
      try {
        read(text.toString());
      } catch (InputException fault) {
        assertEquals("f", fault.file().orElseThrow());
        refused++;
      }
    }
    assertFalse(refused < 2000);
  }

  @Test
  void anyIdSurvivesWritingAndReading() throws IOException {
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 500; trial++) {
      StringBuilder id = new StringBuilder().appendCodePoint(0x1f600);
      random.ints(6, 0, trial % 2 == 0 ? 0xa0 : 0x3000).forEach(id::appendCodePoint);
      String text =
          written(Layout.builder("x").disk(Disk.of(id.toString()), id.toString()).build());
      assertEquals(id.toString(), read(text).itemId(0));
      assertFalse(text.chars().anyMatch(unit -> unit != '\n' && Character.isISOControl(unit)));
    }
  }

  @Test
  void doubtfulItemsAreWarnedOf() {
    read(json("{'disks': [{'id': 'd', 'items': ['a', 'a', '\\u00e9', 'e\\u0301']}]}"));
    assertContains("1 repeat was ignored", warnings.get(0));
    assertContains("two Unicode forms", warnings.get(1));
  }

  @Test
  void theCurrentLayoutsFaultComesFirst() {
    InputException fault =
        assertThrows(InputException.class, () -> formats.readLayouts(file("{"), file(" "), this));
    assertContains("cut off", fault.getMessage());
    assertRefused("f: is empty", () -> formats.readLayouts(file(SAMPLE), file(" \n"), this));
  }
}
