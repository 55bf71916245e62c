package dev.shunter.retarget.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.Monitor;
import dev.shunter.api.retarget.RetargetResult;
import dev.shunter.model.Disk;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import dev.shunter.model.ShunterException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

/** What a request may say, what is assumed where it is silent, and why it is refused. */
class RequestTest extends Fixture {
  private final Layout racked =
      Layout.builder("now.json")
          .disk(
              disk("alpha").rack("a").capacity(4).diskClass("hdd").path("/a").streams(2).build(),
              "x",
              "y")
          .disk(
              disk("beta").rack("b").capacity(3).diskClass("hdd").path("/b").streams(2).build(),
              "x",
              "z")
          .disk(
              disk("gamma").rack("b").capacity(5).diskClass("hdd").path("/c").streams(2).build(),
              "w")
          .build();

  @Test
  void aNewDiskTakesAfterItsPeersAndSaysSo() {
    Layout target = retarget(request(racked).add(Disk.of("new"))).target();
    assertEquals(
        disk("new").capacity(3).diskClass("hdd").streams(2).build(), target.disks().get(3));
    assertEquals(1, used(target, 3));
    assertWarned("new takes the least capacity of the other disks, 3");
    assertWarned("new has no rack");
    assertWarned("new has no path");

    Disk full = disk("new").capacity(9).diskClass("hdd").rack("a").path("/n").streams(1).build();
    assertEquals(full, retarget(request(racked).add(full)).target().disks().get(3));
    assertEquals(List.of(), warnings);
  }

  @Test
  void anAddedDiskMayBeListedAlready() {
    Layout current = Layout.builder("now").disk(Disk.of("a"), "x", "y").disk(Disk.of("b")).build();
    Layout target = retarget(request(current).add(disk("b").path("/b").build())).target();
    assertEquals(List.of(Disk.of("a"), disk("b").path("/b").build()), target.disks());
    assertEquals(1, used(target, 1));
  }

  @Test
  void defaultsFillOnlyWhatADiskLeavesOut() {
    Layout current =
        Layout.builder("now").disk(disk("a").capacity(9).build(), "x").disk(Disk.of("b")).build();
    Layout target =
        retarget(request(current).diskDefaults(Disk.builder().capacity(2).load(5).build()))
            .target();
    assertEquals(
        List.of(disk("a").capacity(9).load(5).build(), disk("b").capacity(2).load(5).build()),
        target.disks());
    retarget(request(current).headroom(1));
    assertWarned("--headroom has no effect on disks without a capacity (1 of 2)");
  }

  @Test
  void refusesWrongRequestsAsBadInput() {
    assertRefused(
        InputException.class,
        "--drain alpa: there is no such disk; did you mean alpha?",
        request(racked).drain("alpa"));
    assertRefused(
        InputException.class,
        "both drained and added",
        request(racked).drain("beta").add(Disk.of("beta")));
    assertRefused(
        InputException.class, "twice", request(racked).add(Disk.of("n")).add(Disk.of("n")));
    assertRefused(
        InputException.class, "other fields", request(racked).add(disk("beta").rack("c").build()));
    assertRefused(InputException.class, "--load", request(racked).demand(Map.of("x", 1L)));
    assertRefused(
        InputException.class,
        "need ids",
        request(Layout.builder("groups").disk(Disk.builder().build(), "x").build()));
    Layout mixed = racked.toBuilder().disk(disk("fast").diskClass("ssd").build()).build();
    assertRefused(InputException.class, "--add n,class=hdd", request(mixed).add(Disk.of("n")));
    assertThrows(InputException.class, () -> request(racked).maxRounds(-1));
    assertThrows(InputException.class, () -> request(racked).headroom(-1));
  }

  @Test
  void saysWhyARequestCannotBeMet() {
    Class<ShunterException> no = ShunterException.class;
    assertRefused(
        no, "item x spans 2 racks, and only 1 would stay", request(racked).drain("alpha"));
    assertRefused(
        no, "every disk is drained", request(racked).drain("alpha").drain("beta").drain("gamma"));
    assertRefused(
        no,
        "item x has 2 copies, and only 1 disk would stay",
        request(racked).drain("alpha").drain("beta"));
    assertRefused(
        no,
        "take 5, and the disks that stay have room for 3 with 3 left free on each",
        request(racked).headroom(3));
  }

  @Test
  void aDrainMovesOtherItemsOnlyWhenAllowedTo() {
    Layout current =
        Layout.builder("now")
            .disk(disk("old").build(), "x")
            .disk(disk("roomy").capacity(2).build(), "x")
            .disk(disk("full").capacity(1).build(), "y")
            .build();
    assertRefused(ShunterException.class, "--even", request(current).drain("old"));
    Layout target = retarget(request(current).drain("old").even(true)).target();
    assertEquals(List.of("x", "y"), items(target, "roomy"));
    assertEquals(List.of("x"), items(target, "full"));
  }

  @Test
  void aDrainLeavesADiskThatIsPastTheHeadroomAloneAndSaysSo() {
    RetargetResult result =
        retarget(request(racked).drain("gamma").headroom(1).add(disk("n").capacity(9).build()));
    assertTrue(used(result.target(), 1) <= 2);
    Layout tight =
        racked.toBuilder().disk(disk("tight").capacity(1).diskClass("hdd").build(), "t").build();
    assertEquals(
        List.of("t"), items(retarget(request(tight).drain("gamma").headroom(1)).target(), "tight"));
    assertWarned("past the headroom (tight)");
  }

  @Test
  void anEmptyLayoutStaysEmpty() {
    Layout empty = Layout.builder("now").disk(Disk.of("a")).build();
    assertEquals(0, retarget(request(empty).drain("a").fromScratch(true)).after().copies());
  }

  @Test
  void stopsWhenCancelled() {
    Monitor cancelled =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return true;
          }
        };
    assertThrows(
        CancellationException.class, () -> retargeter.retarget(request(racked).build(), cancelled));
  }
}
