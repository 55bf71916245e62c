package dev.shunter.experiments.internal.workload;

import dev.shunter.api.Monitor;
import dev.shunter.api.experiment.Change;
import dev.shunter.api.experiment.Workload;
import dev.shunter.api.experiment.WorkloadRequest;
import dev.shunter.api.experiment.Workloads;
import dev.shunter.api.format.Display;
import dev.shunter.api.placement.Placer;
import dev.shunter.model.Disk;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Follows steps 1 and 2 of the paper's section 4. */
@Component
public final class WorkloadGenerator implements Workloads {
  private static final long MOST_COPIES = 1_000_000;
  private static final long MOST_REQUESTS = 1_000_000_000_000L;
  private static final int MOST_DELTA = 1_000;
  private static final String CURRENT = "the generated layout";
  private static final String TARGET = "the generated target";

  private final Placer placer;

  private record Generated(
      Layout current,
      Layout target,
      Optional<Map<String, Long>> currentDemand,
      Optional<Map<String, Long>> targetDemand)
      implements Workload {}

  /** Creates the service. */
  @Activate
  public WorkloadGenerator(@Reference Placer placer) {
    this.placer = placer;
  }

  @Override
  public Workload generate(WorkloadRequest request, Monitor monitor) {
    SplittableRandom random = new SplittableRandom(request.seed());
    List<String> ranking = names(itemCount(request));
    Map<String, Long> demand = Demand.of(ranking, request, random);
    Disk.Builder fields = Disk.builder().load(request.load());
    request.spare().ifPresent(spare -> fields.capacity((long) request.capacity() + spare));
    Places places = place(demand, request, monitor);
    Layout current = places.toLayout(CURRENT, fields.build());

    Optional<Map<String, Long>> shifted = Optional.empty();
    Places target =
        switch (request.change()) {
          case ROTATE -> places.rotate();
          case ENLARGE -> places.enlarge(random, monitor);
          case PROMOTE_LAST, PROMOTE_FIFTH -> {
            List<String> shuffled =
                request.change() == Change.PROMOTE_LAST
                    ? Shuffles.promoteLast(ranking)
                    : Shuffles.promoteFifth(ranking, random, monitor);
            shifted = Optional.of(Demand.of(shuffled, request, random));
            yield place(shifted.get(), request, monitor);
          }
        };
    return new Generated(
        current, target.toLayout(TARGET, fields.build()), Optional.of(demand), shifted);
  }

  private Places place(Map<String, Long> demand, WorkloadRequest request, Monitor monitor) {
    return new Places(
        placer.place(demand, request.disks(), request.capacity(), request.load(), monitor));
  }

  private static int itemCount(WorkloadRequest request) {
    long slots = (long) request.disks() * request.capacity();
    long requests = (long) request.disks() * request.load();
    if (slots > MOST_COPIES) {
      throw new InputException(
          "--disks times --capacity is %s, above the limit of %s"
              .formatted(Display.number(slots), Display.number(MOST_COPIES)));
    }
    if (requests > MOST_REQUESTS) {
      throw new InputException(
          "--disks times --load is above the limit of " + Display.number(MOST_REQUESTS));
    }
    int fitting = (int) (slots - request.disks() + 1);
    int items = request.items().orElse(fitting);
    if (items > fitting) {
      throw new InputException(
          "--items must be at most %s, which is disks * (capacity - 1) + 1, or they may not all fit"
              .formatted(fitting));
    }
    if (items > requests) {
      throw new InputException(
          "each of the %s items needs a request, but the disks serve only %s; raise --load or lower --items"
              .formatted(Display.number(items), Display.number(requests)));
    }
    return items;
  }

  /** Returns i1, i2 and so on, padded so that the order of the names is that of the numbers. */
  private static List<String> names(int items) {
    String pattern = "i%0" + Integer.toString(items).length() + "d";
    return IntStream.rangeClosed(1, items)
        .mapToObj(item -> String.format(Locale.ROOT, pattern, item))
        .toList();
  }

  @Override
  public Workload table1(int delta) {
    if (delta < 1 || delta > MOST_DELTA) {
      throw new InputException("--table1 must be from 1 to " + MOST_DELTA + ", not " + delta);
    }
    String[] items = names(delta).toArray(String[]::new);
    Layout.Builder current = Layout.builder(CURRENT);
    Layout.Builder target = Layout.builder(TARGET);
    for (int source = 1; source <= delta; source++) {
      current.disk(Disk.of("s" + source), items);
      target.disk(Disk.of("s" + source), items);
    }
    for (int receiver = 0; receiver < delta * delta; receiver++) {
      Disk disk = Disk.of("d" + (receiver + 1));
      current.disk(disk);
      target.disk(disk, items[receiver / delta]);
    }
    return new Generated(current.build(), target.build(), Optional.empty(), Optional.empty());
  }
}
