package dev.shunter.webconsole.internal.routes;

import dev.shunter.api.Monitor;
import dev.shunter.api.PlanRequest;
import dev.shunter.api.Planner;
import dev.shunter.api.format.Wording;
import dev.shunter.api.option.Requests;
import dev.shunter.api.option.Requests.Purpose;
import dev.shunter.webconsole.internal.http.Fields;
import dev.shunter.webconsole.internal.jobs.Job;
import dev.shunter.webconsole.internal.jobs.Jobs;
import java.util.function.Function;

/** What every kind of job needs to read its options and files. */
record Intakes(Planner planner, Requests requests, Jobs jobs) {
  /** Returns the options of a request, which may also have some fields of its route's own. */
  RequestOptions options(Fields request, Purpose purpose, String... own) {
    return new RequestOptions(request, planner, new Uploads(jobs), requests.options(purpose), own);
  }

  /** Checks the options of a plan, and returns what reads its files. */
  Function<Job, PlanRequest.Builder> plan(RequestOptions given) {
    Function<Monitor, PlanRequest.Builder> ask =
        requests.plan(given.current(), given.target().orElse(null), given, planner.defaultLimits());
    return job -> {
      PlanRequest.Builder request = ask.apply(job);
      job.speak(Wording.of(request.build().current()));
      return request;
    };
  }
}
