package dev.shunter.test.directories;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.apply.ApplyRequest;
import dev.shunter.api.experiment.Change;
import dev.shunter.model.ShunterException;
import dev.shunter.mover.files.internal.fs.Names;
import dev.shunter.mover.files.internal.fs.Stat;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Drains one random tree onto two disks while faults strike, and acts as an operator would:
 * resumes, and if that is refused, aborts and starts afresh. After every stop each file must be on
 * some disk. In the end the two disks together must be the tree that rsync made of the first.
 */
final class FaultTrial implements Watcher, Calls {
  private static final int ENTRIES = 14;

  /** Every fourth tree has enough files for them to be synced together. */
  private static final int MANY_ENTRIES = 90;

  private static final Set<String> TAKE_SPACE =
      Set.of(
          "CREATE",
          "WRITE",
          "MAKE_DIRECTORY",
          "LINK",
          "MOVE",
          "copySpecial",
          "createNameless",
          "setAttribute");
  private static final Set<String> NEVER_FAIL = Set.of("close", "shortcoming", "mayHaveAttributes");
  private static final boolean RSYNC = Tools.MOUNTS || Tools.has("rsync");

  /** What can happen at any call that the mover or the journal makes. */
  enum Fault {
    KILL,
    FULL_DISK,
    IO_ERROR,
    /** Someone appends to a file. */
    WRITE,
    /** Someone opens a file, and writes to it only after the run. */
    LATE_WRITE,
    CHMOD,
    NEW_FILE
  }

  private final SplittableRandom random;
  private final Pool pool;
  private final Path reference;
  private final Map<String, Integer> tally;
  private final Map<FileChannel, Path> heldOpen = new HashMap<>();
  private Fault fault = Fault.KILL;
  private String chosenCall = "";
  private int callsLeft = -1;
  private boolean struck;
  private boolean disturbed;

  /**
   * Builds the tree.
   *
   * @param tally counts the faults that have struck, by fault and call
   * @param defect changes the mover's system calls, to plant a fault in it
   */
  FaultTrial(Path base, long seed, Map<String, Integer> tally, Calls defect) throws IOException {
    this.tally = tally;
    random = new SplittableRandom(seed);
    pool = new Pool(base, "a", "b", "c");
    reference = pool.path("reference");
    RandomTree.fill(pool.path("a"), seed % 4 == 3 ? MANY_ENTRIES : ENTRIES, random);
    copy(pool.path("a"), reference);
    Calls both =
        (name, target, call) -> around(name, target, () -> defect.around(name, target, call));
    pool.product = new InProcess(both.kernel());
  }

  private static void copy(Path from, Path to) throws IOException {
    Files.createDirectories(to);
    Tools.run(RSYNC ? "rsync" : "cp", RSYNC ? "-aHAXS" : "-a", from + "/.", to);
  }

  void run() throws IOException {
    pool.prepare();
    boolean done = false;
    for (int faults = random.nextInt(1, 4); faults > 0 && !done; faults--) {
      arm();
      done = attempt(pool.request(this).keepGoing(random.nextBoolean()));
    }
    if (!done && (random.nextInt(4) == 0 || !attempt(pool.request(this)))) {
      startAfresh();
    }
    assertEquals(
        List.of(),
        Tree.entries(pool.path("a")).values().stream()
            .filter(path -> !Files.isDirectory(path, NOFOLLOW_LINKS))
            .toList());
    Tree.of(List.of(reference)).assertSameAs(pool.tree("b", "c"));
    if (RSYNC) {
      assertRsyncAgrees();
    }
  }

  /** Each kind of call is as likely to be struck as any other, however rarely it is made. */
  private synchronized void arm() {
    fault = Fault.values()[random.nextInt(Fault.values().length)];
    chosenCall = FaultCampaignTest.CALLS.get(random.nextInt(FaultCampaignTest.CALLS.size()));
    callsLeft =
        random.nextInt(1, 2 << random.nextInt(chosenCall.matches("stat|SYNC|hold") ? 8 : 4));
  }

  /** Returns whether the run has succeeded. */
  private boolean attempt(ApplyRequest.Builder request) throws IOException {
    ShunterException stop = null;
    try {
      pool.product.apply(request);
    } catch (ShunterException stopped) {
      stop = stopped;
    }
    if (stop != null && !struck && !disturbed) {
      throw new AssertionError("a run stopped without a cause", stop);
    }
    struck = false;
    callsLeft = -1;
    for (Map.Entry<FileChannel, Path> writer : heldOpen.entrySet()) {
      try (FileChannel file = writer.getKey()) {
        file.write(UTF_8.encode("late"));
        Instant written = Instant.now();
        Files.writeString(writer.getValue(), "late", APPEND);
        agreeOnTime(writer.getValue(), written);
      }
    }
    heldOpen.clear();
    assertNothingLost();
    return stop == null;
  }

  private void startAfresh() throws IOException {
    if (pool.hasBegun()) {
      arm();
      // The last fault is one of the storage, so that what the abort must leave is known.
      fault = Fault.values()[random.nextInt(3)];
      if (!attempt(pool.request(this).abort(true))) {
        pool.product.apply(pool.request(this).abort(true));
      }
    }
    Map<String, String> facts = pool.tree("a", "b", "c").facts();
    facts.forEach(
        (name, fact) ->
            assertFalse(
                fact.contains(" AND ") || name.contains(".shunter-"),
                name + " after the abort: " + fact));
    pool.prepare();
    disturbed = false;
    attempt(pool.request(this));
  }

  private void assertNothingLost() throws IOException {
    Set<String> found = new HashSet<>();
    for (String disk : pool.disks) {
      for (Map.Entry<String, Path> entry : Tree.entries(pool.path(disk)).entrySet()) {
        if (!entry.getKey().endsWith(".part")) {
          found.add(
              entry.getKey().replaceFirst("(?s)\\.shunter-[^/]*\\.was-[^/]*$", "")
                  + ' '
                  + Tree.content(entry.getValue()));
        }
      }
    }
    for (Map.Entry<String, Path> entry : Tree.entries(reference).entrySet()) {
      String name = entry.getKey();
      String content = ' ' + Tree.content(entry.getValue());
      assertTrue(
          found.contains(name + content)
              || found.contains(name.substring(0, name.lastIndexOf('/') + 1) + content),
          name + " is lost");
    }
  }

  private void assertRsyncAgrees() throws IOException {
    Path union = pool.path("union");
    copy(pool.path("b"), union);
    copy(pool.path("c"), union);
    String changes = Tools.run("rsync", "-aHAXSnic", "--delete", reference + "/", union);
    assertEquals(List.of(), changes.lines().filter(line -> !line.endsWith(" ./")).toList());
  }

  @Override
  public void around(Change change, Action action) throws IOException {
    step(change.kind().name());
    action.run();
  }

  @Override
  public Object around(String name, Object target, Call call) throws IOException {
    if (!NEVER_FAIL.contains(name)) {
      step(name);
    }
    return call.make();
  }

  private synchronized void step(String call) throws IOException {
    boolean due = !struck && callsLeft > 0 && call.equals(chosenCall) && --callsLeft == 0;
    if (due && (fault.compareTo(Fault.WRITE) < 0 || disturb())) {
      struck = true;
      tally.merge(fault + " " + call, 1, Integer::sum);
    }
    if (struck
        && (fault == Fault.KILL
            || (fault == Fault.FULL_DISK && TAKE_SPACE.contains(call))
            || (fault == Fault.IO_ERROR && due))) {
      throw new FileSystemException(call, null, fault.name());
    }
  }

  /** Does to a file of the first disk, and to the reference, what another program might. */
  private boolean disturb() throws IOException {
    List<String> names = new ArrayList<>();
    for (Map.Entry<String, Path> entry : Tree.entries(reference).entrySet()) {
      Stat stat = Pool.KERNEL.stat(entry.getValue());
      if (stat.isFile()
          && stat.links() == 1
          && Files.isWritable(entry.getValue())
          && Files.exists(pool.path("a/" + entry.getKey()))) {
        names.add(entry.getKey());
      }
    }
    if (names.isEmpty()) {
      return false;
    }
    String name =
        fault == Fault.NEW_FILE
            ? "new-" + random.nextInt()
            : names.get(random.nextInt(names.size()));
    Path file = pool.path("a/" + name);
    Path twin = Names.resolve(reference, name);
    disturbed = true;
    if (fault == Fault.LATE_WRITE) {
      heldOpen.put(FileChannel.open(file, APPEND), twin);
      return true;
    }
    Instant written = Instant.now();
    for (Path path : List.of(file, twin)) {
      if (fault == Fault.CHMOD) {
        Files.setAttribute(path, "unix:mode", 0700);
      } else {
        Files.writeString(path, "more", StandardOpenOption.CREATE, APPEND);
      }
    }
    if (fault != Fault.CHMOD) {
      agreeOnTime(twin, written);
    }
    return true;
  }

  /** Gives a file of the reference and its original the same time of writing. */
  private void agreeOnTime(Path twin, Instant written) throws IOException {
    for (Path path : List.of(twin, pool.path("a").resolve(reference.relativize(twin)))) {
      if (Files.exists(path)) {
        Files.setLastModifiedTime(path, FileTime.from(written));
      }
    }
  }
}
