package dev.shunter.experiments.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.experiment.Scheme;
import dev.shunter.api.experiment.Setting;
import dev.shunter.api.experiment.Workload;
import dev.shunter.api.experiment.WorkloadRequest;
import dev.shunter.api.experiment.Workloads;

/** Instances that differ only in their seed. */
sealed interface Family {
  /** Returns the name in {@code runs.csv} and among the published figures. */
  String name();

  /** Returns the heading of its panel or its columns. */
  default String title() {
    return name();
  }

  Workload make(Workloads workloads, long seed, Monitor monitor);

  /** A scheme in a setting. */
  record Drawn(Scheme scheme, Setting setting) implements Family {
    @Override
    public String name() {
      return scheme + "-" + setting;
    }

    @Override
    public Workload make(Workloads workloads, long seed, Monitor monitor) {
      return workloads.generate(
          WorkloadRequest.builder(scheme, setting).seed(seed).build(), monitor);
    }
  }

  /** A size of Table 1, which has one instance. */
  record WorstCase(int delta) implements Family {
    @Override
    public String name() {
      return "table1-" + delta;
    }

    @Override
    public String title() {
      return delta + " items";
    }

    @Override
    public Workload make(Workloads workloads, long seed, Monitor monitor) {
      return workloads.table1(delta);
    }
  }
}
