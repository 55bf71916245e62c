package dev.shunter.algorithm.auto.internal;

import dev.shunter.model.Problem;
import java.util.SplittableRandom;

/** The state of one build, which its workers share. */
final class Site {
  final Problem problem;
  final Ports ports;
  final Taste taste;
  final SplittableRandom random;
  final Draft.Recorder recorder;
  final Backlog backlog;
  final Space space;
  final Round round;

  Site(Problem problem, Ports ports, Taste taste, SplittableRandom random) {
    this.problem = problem;
    this.ports = ports;
    this.taste = taste;
    this.random = random;
    recorder = new Draft.Recorder(problem);
    backlog = new Backlog(problem, ports, random);
    space = new Space(problem, backlog, recorder, taste, random);
    round = new Round(ports, backlog, space);
  }
}
