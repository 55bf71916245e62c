package dev.shunter.test.console;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.brokers.Brokers;
import dev.shunter.daemons.CephDaemons;
import dev.shunter.harness.Await;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.Node;
import org.junit.jupiter.api.Test;

/** Drains real Kafka and Ceph clusters from the page, which speaks of them in their own words. */
class ClusterPageTest extends BrowserCase {
  private static final Pattern FOREIGN =
      Pattern.compile("(?i)(?<![\\w-])(disk|item)s?(?![\\w-])|--");

  private static void assertSpeaksOf(String words) {
    String page = browser.text("#shunter").replace(browser.text("#examples"), "");
    assertTrue(page.contains(words), page);
    assertFalse(FOREIGN.matcher(page).find(), page);
  }

  private static List<Integer> holders(Admin admin) {
    return assertDoesNotThrow(() -> admin.describeTopics(List.of("t")).allTopicNames().get())
        .get("t")
        .partitions()
        .stream()
        .flatMap(partition -> partition.replicas().stream())
        .map(Node::id)
        .toList();
  }

  @Test
  void aBrokerIsDrained() throws Exception {
    try (Brokers brokers = new Brokers();
        Admin admin = Admin.create(Map.of("bootstrap.servers", brokers.address(2)));
        Console console =
            new Console(
                directory, PASSWORD, "--kafka", brokers.address(2), "--journals", "journals")) {
      admin
          .createTopics(List.of(new NewTopic("t", Map.of(0, List.of(1, 2), 1, List.of(2, 1)))))
          .all()
          .get();
      Await.until(
          "the topic",
          () ->
              Json.whole(
                      console.done("scans.json", Map.of("storage", "default")),
                      "result.layout.items")
                  == 2);
      open(console);
      assertTrue(browser.texts("#fill summary").get(0).startsWith("rack "));
      rehearse("1", "1MB");
      assertSpeaksOf("2 partitions on ");

      browser.click("#confirm");

      browser.await("[data-state=finished]");
      Await.until("the replicas", () -> holders(admin).size() == 4 && !holders(admin).contains(1));
      leave();
    }
  }

  @Test
  void anOsdIsDrainedAndAThrottleDoesNotStopThat() throws IOException {
    try (CephDaemons cluster = new CephDaemons(Files.createDirectory(directory.resolve("ceph")));
        Console console =
            new Console(directory, PASSWORD, "--ceph", cluster.conf(), "--journals", "journals")) {
      cluster.addOsds(4, 1);
      cluster.ceph("osd set-require-min-compat-client luminous");
      cluster.ceph("balancer off");
      Await.until("the OSDs", () -> cluster.ceph("osd stat").contains("4 up"));
      cluster.ceph("osd pool create plain 4 4");
      Await.until("clean PGs", () -> cluster.ceph("pg stat").startsWith("4 pgs: 4 active+clean;"));
      open(console);
      assertTrue(browser.texts("#fill summary").get(0).startsWith("host "));
      String osd =
          browser.find("#fill .tile:not([title*=': 0 copies'])").getDomAttribute("data-disk");
      rehearse(osd, "1MB");
      assertTrue(
          browser.text("#throttle-error").contains("Ceph has no throttle"), browser.text("#carry"));
      browser.type("#throttle", "");
      browser.click("#dry-run");
      assertSpeaksOf("4 PGs on 4 OSDs");

      browser.click("#confirm");
      browser.await(".position", "Copying");
      String id = browser.find(".migration").getDomAttribute("data-migration");
      console.post("migrations/" + id + "/resume.json?throttle=1MB", "").expect(400);

      browser.await("[data-state=finished]");
      assertFalse(cluster.ceph("pg ls-by-osd " + osd).contains("active"));
      assertEquals(2, browser.count(".migration tbody tr"));
      leave();
    }
  }
}
