package dev.shunter.shell.internal;

import dev.shunter.api.Planner;
import dev.shunter.api.format.Formats;
import dev.shunter.api.format.Input;
import dev.shunter.api.format.Units;
import dev.shunter.api.retarget.RetargetRequest;
import dev.shunter.api.retarget.RetargetResult;
import dev.shunter.api.retarget.Retargeter;
import dev.shunter.model.Disk;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import dev.shunter.model.Limits;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code migrate:retarget}. */
@Component(service = ShellCommand.class)
@OsgiCommand(function = "retarget")
public final class RetargetCommand extends ShellCommand<RetargetCommand.Options> {
  @Command(
      name = "retarget",
      header = "Choose a target layout that is cheap to reach.",
      description =
          "Prints a JSON target for plan and apply, and on standard error what it gains and costs."
              + " Without --drain, --add or --demand it evens out the fill.",
      footer = {
        "retarget examples/current.json --drain d1 --out target.json",
        "retarget now.json --add d9=/mnt/d9,capacity=4TB,rack=b --headroom 100GB",
        "retarget now.json --demand examples/demand-shifted.csv --headroom 1 --max-rounds 3"
      })
  @SuppressWarnings("NullAway.Init") // picocli sets what is required
  static final class Options {
    @Parameters(
        paramLabel = "CURRENT",
        description = "Where the copies are: JSON, CSV or Kafka output; - for standard input.")
    Input current;

    @Option(
        names = "--drain",
        paramLabel = "DISK",
        description = "Empty this disk, and move nothing else. May be repeated.")
    List<String> drained = new ArrayList<>();

    @Option(
        names = "--add",
        paramLabel = "DISK",
        description =
            "Fill this new disk, evening out all. ID or ID=PATH, then any of ,capacity= ,class="
                + " ,rack= ,load= ,streams= ,rate=. May be repeated.")
    List<String> added = new ArrayList<>();

    @Option(names = "--even", description = "Even out the fill as well as draining.")
    boolean even;

    @Option(
        names = "--demand",
        paramLabel = "FILE",
        description = "Serve as much as possible of this CSV table of item,demand.")
    @Nullable Input demand;

    @Option(
        names = "--max-rounds",
        paramLabel = "N",
        description = "Settle for what plan can reach in this many rounds, with the same flags.")
    @Nullable Integer maxRounds;

    @Option(
        names = "--headroom",
        paramLabel = "SPACE",
        description = "Leave this much free on each disk, such as 1 or 50GB (0).")
    String headroom = "0";

    @Option(
        names = "--capacity",
        paramLabel = "SPACE",
        description = "The capacity of disks that state none.")
    @Nullable String capacity;

    @Option(
        names = "--load",
        paramLabel = "N",
        description = "The requests that a disk can serve, if it states none.")
    @Nullable Long load;

    @Mixin final SizesOption sizes = new SizesOption();
    @Mixin final LimitOptions limits = new LimitOptions();
    @Mixin final AlgorithmOption algorithm = new AlgorithmOption();

    @Option(
        names = "--seed",
        paramLabel = "N",
        description = "The same input, flags and seed give the same target (0).")
    long seed;

    @Mixin final OutputOption out = new OutputOption();
  }

  private final Retargeter retargeter;
  private final Planner planner;
  private final Formats formats;

  @Activate
  public RetargetCommand(
      @Reference Retargeter retargeter, @Reference Planner planner, @Reference Formats formats) {
    this.retargeter = retargeter;
    this.planner = planner;
    this.formats = formats;
  }

  @Override
  Options options() {
    return new Options();
  }

  @Override
  Duration windDown() {
    return READ_ONLY_WIND_DOWN;
  }

  @Override
  void run(Options options, Invocation call) throws IOException {
    RetargetResult result = retargeter.retarget(request(options, call), call.monitor());
    options.out.write(formats, call, stream -> formats.writeLayout(result.target(), stream));
    call.out().flush();
    TradeOff.lines(result).forEach(call::note);
  }

  private RetargetRequest request(Options options, Invocation call) {
    if (options.even && options.demand != null) {
      throw new InputException("--even and --demand are different goals; give one of them");
    }
    Limits limits = options.limits.over(planner.defaultLimits());
    Disk.Builder defaults = Disk.builder();
    long headroom;
    try {
      headroom = Units.space("headroom", options.headroom);
      if (options.capacity != null) {
        defaults.capacity(Units.space("capacity", options.capacity));
      }
      if (options.load != null) {
        defaults.load(options.load);
      }
    } catch (IllegalArgumentException wrong) {
      // Each message starts with the name of the field, which is also that of its flag.
      throw new InputException("--" + wrong.getMessage());
    }

    Layout current =
        options.sizes.addTo(
            formats.readLayout(options.current, call.monitor()), formats, call.monitor());
    RetargetRequest.Builder request =
        RetargetRequest.builder(current)
            .even(options.even)
            .headroom(headroom)
            .diskDefaults(defaults.build())
            .limits(limits)
            .algorithm(options.algorithm.name)
            .seed(options.seed);
    options.drained.forEach(request::drain);
    options.added.forEach(text -> request.add(AddedDisk.parse(text, current, call)));
    if (options.maxRounds != null) {
      request.maxRounds(options.maxRounds);
    }
    if (options.demand != null) {
      request.demand(formats.readDemand(options.demand, call.monitor()));
    }
    return request.build();
  }
}
