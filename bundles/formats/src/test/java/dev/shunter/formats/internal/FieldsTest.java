package dev.shunter.formats.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.shunter.model.Attributes;
import dev.shunter.model.Disk;
import dev.shunter.model.Layout;
import dev.shunter.testkit.EveryField;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Labels, states, collections, stale copies and spread, in each reader and writer. */
class FieldsTest extends Desk {
  private static final String JSON =
      json(
          """
          {'disks': [{'id': '1', 'labels': {'zone': 'a', 'rack': 'r'}, 'items': ['x']},
                     {'id': '2', 'state': 'closed', 'items': ['x']}],
           'items': [{'id': 'x', 'collection': 'orders', 'stale': ['2']}]}
          """);

  @Test
  void jsonKeepsEveryField() throws IOException {
    EveryField.assertWhole(read(written(EveryField.layout())));
  }

  @Test
  void theRackIsOneLabelWhereverItStands() {
    Disk disk = read(JSON).disks().get(0);
    assertEquals(List.of("r", "r"), List.of(disk.rack().get(), disk.label("rack").get()));
    assertRefused(
        "the field rack and the label rack differ",
        () -> read(json("{'disks': [{'id': 'a', 'rack': 'r', 'labels': {'rack': 's'}}]}")));
  }

  @Test
  void aTableSaysTheSameAsJsonInAnyCase() throws IOException {
    for (String header :
        List.of(
            "disk,item,label:zone,rack,state,collection,stale",
            "DISK,ITEM,LABEL:ZONE,LABEL:RACK,STATE,COLLECTION,STALE")) {
      Layout table = read(header + "\n1,x,a,r,,orders,no\n2,x,,,Closed,,YES\n");
      assertEquals(written(read(JSON)), written(table));
    }
    assertEquals(List.of(), warnings);
  }

  @Test
  void wrongValuesAreNamedWithTheirPlace() {
    assertRefused(
        "line 3: state must be up, closed or down, not 'dwon'",
        () -> read("disk,item,state\n1,x,up\n2,x,dwon\n"));
    assertRefused("line 2: stale is yes or no", () -> read("disk,item,stale\n1,x,maybe\n"));
    assertRefused(
        "disk 1 has the label:zone b here and a in an earlier row",
        () -> read("disk,item,label:zone\n1,x,a\n1,y,b\n"));
    assertRefused(
        "spread: spread must name each label once",
        () -> read(json("{'spread': ['a', 'a'], 'disks': []}")));
  }

  @Test
  void columnsOfOtherToolsStayIgnored() {
    Layout layout = read("disk,item,state,status,order,owner,space\n1,x,ACTIVE,ok,7,me,12\n");
    assertEquals(List.of(Disk.of("1")), layout.disks());
    assertEquals(Attributes.NONE, layout.attributes(0));
    assertContains("ignored the columns 'state', 'status', 'order'", warnings.get(0));
  }

  @Test
  void aTableOfDisksReplacesValuesAndAddsDisks() {
    Layout layout =
        formats.withDisks(
            read(JSON), file("Disks\n\nDisk;Rack;State;Capacity\n1;s;;\n2;;up;\n3;t;;1TB\n"), this);
    assertEquals(
        List.of(
            Disk.builder().id("1").rack("s").label("zone", "a").build(),
            Disk.builder().id("2").state(Disk.State.UP).build(),
            Disk.builder().id("3").rack("t").capacity(1_000_000_000_000L).build()),
        layout.disks());
    assertEquals(2, layout.contents().total());
    assertEquals(List.of(), warnings);
  }

  @Test
  void aTableOfDisksThatFitsBadlyIsNotSilent() {
    assertRefused(
        "did you mean rack", () -> formats.withDisks(read(JSON), file("disk,rakc\n1,a"), this));
    assertRefused(
        "state must be", () -> formats.withDisks(read(JSON), file("disk,state\n1,ok"), this));
    assertEquals(3, formats.withDisks(read(JSON), file("disk\nb1\n"), this).disks().size());
    assertContains("names no disk of f", warnings.get(0));
  }
}
