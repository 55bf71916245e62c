package dev.shunter.formats.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.shunter.model.Layout;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest extends Desk {
  private static final String CLEAN = "disk,item,size\nd1,café €,5\nd1,007,\nd2,007,2\nd3,,\n";
  private static final String SAME_AS_JSON =
      json(
          "{'disks': [{'id': 'd1', 'items': ['café €', '007']}, {'id': 'd2', 'items': ['007']}, {'id': 'd3'}],"
              + " 'items': [{'id': 'café €', 'size': 5}, {'id': '007', 'size': 2}]}");
  private static final String MARK = Character.toString(0xfeff);

  static Stream<String> variants() {
    return Stream.of(
        CLEAN,
        MARK + CLEAN,
        CLEAN.strip(),
        CLEAN.replace(',', ';'),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', '|'),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace('\n', '\r'),
        CLEAN.replace(",", " , "),
        CLEAN.replace("\n", ",\n"),
        CLEAN.replace("\n", "\n\n  \n,,\n"),
        CLEAN.replace("disk,item,size", "Disk ID,ITEMS,Size (bytes)"),
        CLEAN.replace("d2,", "# second shelf\ndisk,item,size\nd2,"),
        CLEAN.replaceAll("[^,\n]+", " \"$0\" "),
        CLEAN.replaceAll("[^,\n]+", "\"$0\"").replace(',', '\t'),
        CLEAN.replaceAll("(.*),(.*),(.*)", "$3,$2,$1"),
        CLEAN.replaceAll("(.*),(.*),(.*)", "$3\t\"$2\"\t$1"),
        "Disks, as of \"Monday\n\n" + CLEAN,
        "[Export] disk;owner\n" + CLEAN,
        "sep=;\n" + CLEAN.replace(',', ';'),
        "# " + CLEAN,
        "```csv\n" + CLEAN + "```\n");
  }

  @ParameterizedTest
  @MethodSource("variants")
  void everyVariantReadsLikeTheCleanFile(String text) throws IOException {
    assertEquals(written(read(SAME_AS_JSON)), written(read(text)));
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
  void otherEncodingsReadLikeUtf8(String name) throws IOException {
    Charset charset = Charset.forName(name);
    for (String text : List.of(CLEAN, SAME_AS_JSON)) {
      String expected = written(read(text));
      if (name.startsWith("UTF")) {
        assertEquals(expected, written(read((MARK + text).getBytes(charset))));
      }
      if (!name.startsWith("UTF-32")) {
        assertEquals(expected, written(read(text.getBytes(charset))));
      }
    }
    assertEquals(name.startsWith("UTF") ? 0 : 2, warnings.size());
  }

  @Test
  void bytesThatCannotBeTrustedAreRefused() {
    assertRefused(
        "line 2: is neither UTF-8 nor",
        () -> read("disk,item\nd,отчёт".getBytes(Charset.forName("windows-1251"))));
    byte[] mixed = "disk,item\nd,é\nd,ü\nd,x\n".getBytes(UTF_8);
    mixed[mixed.length - 2] = (byte) 0xe9;
    assertRefused("line 4: has bytes that are not UTF-8", () -> read(mixed));
    assertRefused("workbook", () -> read("PK\3\4...".getBytes(UTF_8)));
    assertRefused("is not text", () -> read(new byte[100]));
    assertRefused("is empty", () -> read(MARK));
  }

  @Test
  void quotesKeepSpacesSeparatorsAndLineBreaks() {
    assertEquals(" a,\"b\"\nc ", read("disk,item\nd,\" a,\"\"b\"\"\nc \"\n").itemId(0));
    assertEquals("3.5\" disks", read("disk,item\nd,3.5\" disks\n").itemId(0));
  }

  @Test
  void fieldsMayStandInAnyRow() throws IOException {
    String table =
        "disk,item,capacity,class,source,streams,rate\nd1,a,,ssd,,,\nd1,b,1kB,,d1,2,1MiB/s\nd1,c,1000,ssd,,,\n";
    String same =
        json(
            "{'disks': [{'id': 'd1', 'capacity': 1000, 'class': 'ssd', 'streams': 2, 'rate': 1048576,"
                + " 'items': ['a', 'b', 'c']}], 'items': [{'id': 'b', 'source': 'd1'}]}");
    assertEquals(written(read(same)), written(read(table)));
  }

  @Test
  void aGroupColumnMakesGroupings() {
    Layout layout = read("group,item,class\n1,a,ssd\n2,a,\n1,b,\n");
    assertFalse(layout.named());
    assertEquals(2, layout.contents().count(0));
    assertEquals("ssd", layout.disks().get(0).diskClass().orElseThrow());
  }

  @Test
  void whatIsIgnoredOrDoubtfulIsWarnedOf() {
    Layout layout = read("disk,item,Date,owner,_sise\nd1,a,1,2,3\n(1 row)\n");
    assertEquals(2, layout.disks().size());
    assertEquals(
        List.of(
            "f: ignored the columns 'Date', 'owner'",
            "f: line 3 has one cell, so '(1 row)' is an empty disk"),
        warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ,|"1,234"|1234
          ,|1.000|1
          ,|"1,234,567.00"|1234567
          ;|1.234.567,0|1234567
          ;|1 234|1234
          ;|1'234'567|1234567
          ;|1,5 GB|1500000000
          ;|1,2E+10|12000000000
          """)
  void numbersAreReadAsSpreadsheetsShowThem(String separator, String cell, long expected) {
    Layout layout = read("disk,item,size\nd,a,".replace(",", separator) + cell);
    assertEquals(expected, layout.size(0).orElseThrow());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          d1,a/d2,b                        | line 1: the file starts with 'd1,a' and is in no known format
          disk,itme/d,a                    | line 1: unknown column 'itme'; did you mean item?
          disk,file/d,a                    | there is no column item
          disk,item,capcity/d,a,1          | did you mean capacity?
          disk,item,Size (GB)/d,a,1        | did you mean size?
          disk,item,item/d,a,b             | two columns named item
          disk,item/                       | no rows below the header
          title//disk,item//d,a/,b         | line 6: the row has no disk
          disk,item/d,a,b                  | line 2: the row has 3 cells and the header 2
          disk,item/d,a/d;b                | line 3: 'd;b' is one cell
          disk,item/d,a/d,"b/d,c/          | line 3: a quote is never closed
          disk,item/d,a/"                  | line 3: a quote is never closed
          disk,item/d,a/d,"b"c/            | after line 2: a quote is misplaced
          disk,item,size/d,a,-1            | line 2: size must not be negative
          disk,item,size/d,a,1/All,,1      | line 3: the row has a size but no item
          disk,item/d,a/Total,1//          | line 3: 'Total' looks like a row of totals
          disk,item,size/d,a,big           | not 'big'
          disk;item;size/d;a;1.000         | could have decimals or grouped thousands
          disk,item,size/d,a,1/e,a,2       | line 3: item a has the size 2 here and 1 in an earlier row
          disk,item,source/d,a,d/e,a,e     | item a has the source e here
          disk,item,rack/d,a,r1/d,b,r2     | disk d has the rack r2 here
          """)
  void faultsNameLineAndCause(String text, String expected) {
    assertRefused(expected, () -> read(text.replace('/', '\n')));
  }

  @Test
  void demandKeepsItsOrder() {
    Map<String, Long> demand =
        formats.readDemand(file("Views\nDemand;Item\n7;z\n0;a\n1e3;m\n"), this);
    assertEquals(
        List.of(Map.entry("z", 7L), Map.entry("a", 0L), Map.entry("m", 1000L)),
        List.copyOf(demand.entrySet()));
    assertRefused(
        "line 3: item a already has",
        () -> formats.readDemand(file("item,demand\na,1\na,1"), this));
    assertRefused("row of totals", () -> formats.readDemand(file("item,demand\na,1\nSum,1"), this));
    assertRefused(
        "must not be negative", () -> formats.readDemand(file("item,demand\na,-1"), this));
    assertRefused(
        "must be a whole number", () -> formats.readDemand(file("item,demand\na,"), this));
    assertRefused(
        "must be a whole number", () -> formats.readDemand(file("item,demand\na,about 60"), this));
  }

  @Test
  void aSizeTableWinsAndGapsAreWarnedOf() {
    Layout layout = read("disk,item,size\nd,a,1\nd,b,2\nd,c,\n");
    Layout sized = formats.withSizes(layout, file("item,size\na,1KiB\nother,5\n"), this);
    assertEquals(1024, sized.size(0).orElseThrow());
    assertEquals(2, sized.size(1).orElseThrow());
    assertContains("no size for 1 item of f, such as c", warnings.get(0));
    assertRefused(
        "a size for no item", () -> formats.withSizes(layout, file("item,size\nz,1"), this));
  }
}
