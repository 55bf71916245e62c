package org.example.pantry;

import dev.shunter.api.apply.Job;
import dev.shunter.api.apply.LostCopyException;
import dev.shunter.api.apply.MoverSession;
import dev.shunter.api.apply.Step;
import dev.shunter.model.Problem;
import dev.shunter.model.ShunterException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** One run. Each step is safe to repeat, and a delete first counts the jars that would be left. */
final class PantrySession implements MoverSession {
  private final Job job;
  private final Problem problem;
  private final Shelves shelves;

  PantrySession(Job job, Shelves shelves) {
    this.job = job;
    this.shelves = shelves;
    problem = job.plan().problem();
  }

  @Override
  public void check(Consumer<ShunterException> problems) {
    for (Step step : job.remaining()) {
      shelves.jars(problem.diskId(step.disk()));
      if (Arrays.stream(job.holders(step.item())).noneMatch(disk -> has(disk, step.item()))
          && problem.safeCopies(step.item()) > 0) {
        problems.accept(new ShunterException(problem.itemId(step.item()) + " is on no shelf"));
      }
    }
  }

  @Override
  public synchronized void copy(List<Step> steps) {
    for (Step step : steps) {
      String jar = problem.itemId(step.item());
      if (!has(step.sender(), step.item())) {
        throw new LostCopyException(step.item(), step.sender(), "the sender has lost " + jar);
      }
      shelves.change(problem.diskId(step.disk()), jars -> jars.add(jar));
    }
  }

  @Override
  public synchronized void delete(List<Step> steps) {
    for (Step step : steps) {
      String jar = problem.itemId(step.item());
      long others =
          Arrays.stream(job.holders(step.item()))
              .filter(disk -> disk != step.disk() && has(disk, step.item()))
              .count();
      if (others < problem.safeCopies(step.item())) {
        throw new ShunterException(jar + " stays, since too few other shelves have it");
      }
      shelves.change(problem.diskId(step.disk()), jars -> jars.remove(jar));
    }
  }

  private boolean has(int disk, int item) {
    return shelves.jars(problem.diskId(disk)).contains(problem.itemId(item));
  }

  @Override
  public void close() {}
}
