package dev.shunter.executor.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.Planner;
import dev.shunter.api.apply.ApplyRequest;
import dev.shunter.api.apply.Job;
import dev.shunter.api.apply.LostCopyException;
import dev.shunter.api.apply.Mover;
import dev.shunter.api.apply.MoverSession;
import dev.shunter.api.apply.Outcome;
import dev.shunter.api.apply.Step.Kind;
import dev.shunter.executor.internal.journal.History;
import dev.shunter.executor.internal.journal.Journal;
import dev.shunter.model.InputException;
import dev.shunter.model.Plan;
import dev.shunter.model.ShunterException;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One call to apply: finds or makes the plan, has the mover check it, and carries it out. */
final class Run {
  private final ApplyRequest request;
  private final Planner planner;
  private final Mover mover;
  private final Monitor monitor;
  private final Problems problems;

  Run(ApplyRequest request, Planner planner, Mover mover, Monitor monitor) {
    this.request = request;
    this.planner = planner;
    this.mover = mover;
    this.monitor = monitor;
    problems = new Problems(request.storage().system());
  }

  Outcome execute() {
    if (request.journal().isEmpty()) {
      return carryOut(newHistory(), false, null);
    }
    Path directory = request.journal().get();
    try (Journal journal = new Journal(directory)) {
      Journal writable = request.confirmed() ? journal : null;
      Optional<History> earlier = journal.load(request.confirmed());
      if (earlier.isEmpty() && request.abort()) {
        throw new InputException(
            directory.toString(), "no run has begun on this journal, so there is nothing to abort");
      }
      if (earlier.isEmpty()) {
        return carryOut(newHistory(), false, writable);
      }
      History history = earlier.get();
      new SameRequest(directory, history, request).check(monitor);
      checkDirection(directory, history);
      if (!history.finished()) {
        return carryOut(history, true, writable);
      }
      Job job = new Assignment(request, history, true, monitor, problems);
      if (!history.aborting()) {
        mover.recheck(job);
      } else if (request.confirmed()) {
        mover.abortAgain(job);
      }
      return new Report(history.plan(), true, true, Map.of(), 0, Optional.empty(), Duration.ZERO);
    }
  }

  private void checkDirection(Path directory, History history) {
    if (history.aborting() && !request.abort()) {
      throw new InputException(
          directory.toString(),
          history.finished()
              ? "this migration was aborted; scan again, and apply with a new --journal"
              : "this migration is being aborted; finish that with --abort");
    }
    if (history.finished() && !history.aborting() && request.abort()) {
      throw new ShunterException(
          directory + ": this migration is finished, so there is nothing to abort");
    }
  }

  private History newHistory() {
    Plan plan = request.plan().orElseGet(() -> planner.plan(request.planning(), monitor));
    String id = HexFormat.of().toHexDigits(new SecureRandom().nextLong());
    return new History(id, request.storage().system(), plan);
  }

  /** Without a journal to write to, it is a dry run. */
  private Outcome carryOut(History history, boolean resumed, @Nullable Journal journal) {
    long started = System.nanoTime();
    Assignment job = new Assignment(request, history, resumed, monitor, problems);
    BitSet pending;
    Optional<Duration> forecast = Optional.empty();
    try (MoverSession session = mover.open(job)) {
      job.learnSettling(session);
      List<Integer> undone = request.abort() ? job.learnRetreat(session) : List.of();
      pending = job.pendingSteps();
      if (journal != null) {
        history.plan().warnings().forEach(monitor::warn);
      }
      attempt(() -> session.check(problem -> found(job, problem)));
      attempt(monitor::checkCancelled);
      if (problems.any() || (journal == null && problems.anySkipped())) {
        throw failure(job, journal, "Nothing was changed.");
      }
      if (journal != null) {
        if (resumed) {
          journal.resume();
        } else {
          journal.create(history);
        }
        if (request.abort()) {
          journal.abort(undone);
        }
        move(job, session, journal);
      } else {
        Duration checks = Duration.ofNanos(System.nanoTime() - started);
        forecast = Forecast.of(job, session).map(checks::plus);
      }
    }
    return report(job, pending, forecast, Duration.ofNanos(System.nanoTime() - started));
  }

  private void found(Job job, ShunterException problem) {
    if (!(problem instanceof LostCopyException lost && job.skip(lost.item(), lost))) {
      problems.add(problem);
    }
  }

  private void move(Assignment job, MoverSession session, Journal journal) {
    job.takeNotes(journal);
    boolean complete = false;
    try {
      session.begin();
      complete = new Driver(job, session, journal, problems).run();
    } catch (RuntimeException | Error failure) {
      problems.add(failure);
    }
    boolean planDone = complete && !request.abort();
    boolean ended = attempt(() -> session.end(planDone));
    job.takeNotes(null);
    if (!complete || !ended) {
      String state =
          complete || !problems.any()
              ? "The rest is done."
              : "The run has stopped, and nothing that depends on this was deleted.";
      String choice = request.abort() || complete ? "." : "; --abort gives the migration up.";
      throw failure(job, journal, state + " Put it right, and the same command resumes" + choice);
    }
    journal.finish();
  }

  private RuntimeException failure(Assignment job, @Nullable Journal journal, String advice) {
    String whole = advice + planRepairs(job, journal);
    ShunterException skips = problems.listSkipped(job.plan().problem(), monitor, whole);
    return problems.any() ? problems.summary(whole) : skips;
  }

  private boolean attempt(Runnable call) {
    try {
      call.run();
      return true;
    } catch (RuntimeException | LinkageError failure) {
      problems.add(failure);
      return false;
    }
  }

  /** Has the next run repeat the lost copies that it can, and returns a sentence about them. */
  private String planRepairs(Assignment job, @Nullable Journal journal) {
    List<LostCopyException> lost = problems.lostCopies();
    Set<Integer> copies = new TreeSet<>();
    boolean beyondRepair = false;
    for (LostCopyException loss : lost) {
      int copy = job.repeatableCopy(loss.item(), loss.disk()).orElse(-1);
      if (copy < 0) {
        beyondRepair = true;
      } else {
        copies.add(copy);
      }
    }
    String advice = "";
    if (!copies.isEmpty() && journal != null && attempt(() -> journal.redo(copies))) {
      advice =
          " The next run makes "
              + (copies.size() == 1 ? "1 copy" : copies.size() + " copies")
              + " again.";
    }
    return beyondRepair
        ? advice + " Restore what is missing, or scan again and apply with a new journal."
        : advice;
  }

  private static Outcome report(
      Assignment job, BitSet steps, Optional<Duration> forecast, Duration elapsed) {
    Agenda agenda = job.agenda();
    Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
    steps.stream().forEach(step -> counts.merge(agenda.kind(step), 1, Integer::sum));
    counts.merge(Kind.DELETE, job.undoings().size(), Integer::sum);
    double size =
        steps.stream()
            .filter(step -> agenda.kind(step) == Kind.COPY)
            .mapToDouble(agenda::size)
            .sum();
    return new Report(job.plan(), job.resumed(), false, counts, size, forecast, elapsed);
  }
}
