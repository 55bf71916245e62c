package dev.shunter.algorithm.auto.internal.build;

import dev.shunter.algorithm.auto.internal.draft.Draft;
import dev.shunter.algorithm.auto.internal.effort.Thoroughness;
import dev.shunter.model.Problem;
import dev.shunter.timeline.Ports;
import java.util.SplittableRandom;

/** The state of one build, shared by the classes that fill its rounds. */
final class BuildState {
  final Problem problem;
  final Ports ports;
  final PriorityWeights weights;
  final SplittableRandom random;
  final Thoroughness thoroughness;
  final Draft.Recorder recorder;
  final Backlog backlog;
  final DiskSpace space;
  final OpenRound round;

  BuildState(Problem problem, Ports ports, PriorityWeights weights, SplittableRandom random) {
    this.problem = problem;
    this.ports = ports;
    this.weights = weights;
    this.random = random;
    thoroughness = Thoroughness.of(problem.receivers().total());
    recorder = new Draft.Recorder(problem);
    backlog = new Backlog(problem, ports, thoroughness, random);
    space = new DiskSpace(problem, backlog, recorder, weights, random);
    round = new OpenRound(ports, backlog, space);
  }
}
