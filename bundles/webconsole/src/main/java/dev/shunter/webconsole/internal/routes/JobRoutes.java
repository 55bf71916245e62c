package dev.shunter.webconsole.internal.routes;

import dev.shunter.api.format.Display;
import dev.shunter.webconsole.internal.http.Exchange;
import dev.shunter.webconsole.internal.http.Fields;
import dev.shunter.webconsole.internal.http.JsonBody;
import dev.shunter.webconsole.internal.http.Refusal;
import dev.shunter.webconsole.internal.http.Replies;
import dev.shunter.webconsole.internal.http.Router;
import dev.shunter.webconsole.internal.http.Router.Call;
import dev.shunter.webconsole.internal.jobs.Job;
import dev.shunter.webconsole.internal.jobs.Jobs;
import dev.shunter.webconsole.internal.jobs.Task;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** The routes that start, follow, cancel and drop jobs. */
record JobRoutes(Jobs jobs, Supplier<Quotas> quotas) {
  static final List<String> WAIT = List.of("wait");
  private static final double LONGEST_WAIT = 25;

  record Listing(List<Job.Status> jobs) {}

  void addTo(Router router) {
    router.add(
        "GET",
        Site.API + "jobs.json",
        List.of(),
        call -> call.reply(new Listing(jobs.all().stream().map(Job::status).toList())));
    router.add(
        "GET", Site.API + "jobs/*.json", WAIT, call -> call.reply(job(call).await(patience(call))));
    router.add("POST", Site.API + "jobs/*/cancel.json", WAIT, this::cancel);
    router.add("DELETE", Site.API + "jobs/*.json", List.of(), this::forget);
  }

  /** Adds a route that starts a job from its JSON body and the name of its user. */
  void add(Router router, String route, String kind, BiFunction<Fields, String, Task> intake) {
    router.add(
        "POST",
        Site.API + route,
        WAIT,
        call -> {
          Exchange exchange = call.exchange();
          int limit = quotas.get().requestBytes();
          JsonBody.checkHeaders(exchange, limit);
          start(call, kind, () -> intake.apply(JsonBody.read(exchange, limit), exchange.user()));
        });
  }

  /** Starts a job and answers with it. */
  void start(Call call, String kind, Jobs.Intake intake) throws IOException {
    Exchange exchange = call.exchange();
    Duration patience = patience(call);
    Optional<Job> job = jobs.start(kind, intake);
    if (job.isEmpty()) {
      JsonBody.discard(exchange);
      exchange.setHeader("Retry-After", "5");
      throw Refusal.of(
          429,
          "the console runs at most "
              + Display.count(quotas.get().runningJobs(), "job", "jobs")
              + " at once; wait for one to end, or cancel it");
    }
    String up =
        exchange.path().substring(Site.API.length()).replaceAll("[^/]", "").replace("/", "../");
    exchange.setHeader("Location", up + "jobs/" + job.get().id() + ".json");
    Replies.json(exchange, 202, job.get().await(patience));
  }

  private void cancel(Call call) throws IOException {
    Duration patience = patience(call);
    Job job = job(call);
    job.cancel();
    call.reply(job.await(patience));
  }

  private void forget(Call call) {
    jobs.forget(job(call));
    call.exchange().setStatus(204);
  }

  private static Duration patience(Call call) {
    double seconds = Math.min(LONGEST_WAIT, call.query().number("wait").orElse(0.0));
    return Duration.ofMillis(Math.round(seconds * 1000));
  }

  /** Returns the job that a route's first star names. */
  Job job(Call call) {
    return jobs.find(call.part(1))
        .orElseThrow(
            () ->
                Refusal.of(
                    404,
                    "there is no such job; the console keeps the last "
                        + quotas.get().keptJobs()
                        + " that were used, until it stops"));
  }
}
