package dev.shunter.webconsole.internal.routes;

import dev.shunter.api.format.Display;
import dev.shunter.api.format.Formats;
import dev.shunter.api.format.PlanWriter;
import dev.shunter.model.ShunterException;
import dev.shunter.views.Axis;
import dev.shunter.views.DiskFilter;
import dev.shunter.views.DiskOrder;
import dev.shunter.views.PlanView;
import dev.shunter.views.Span;
import dev.shunter.views.Step;
import dev.shunter.webconsole.internal.http.Attachment;
import dev.shunter.webconsole.internal.http.Fields;
import dev.shunter.webconsole.internal.http.Refusal;
import dev.shunter.webconsole.internal.http.Router;
import dev.shunter.webconsole.internal.http.Router.Call;
import dev.shunter.webconsole.internal.jobs.Job;
import dev.shunter.webconsole.internal.jobs.Task;
import dev.shunter.webconsole.internal.views.LayoutFile;
import dev.shunter.webconsole.internal.views.Planned;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The routes that look into a finished job, and download what it made. */
record ResultRoutes(Formats formats, Function<Call, Job> jobOf) {
  private static final String JOB = Site.API + "jobs/*/";
  private static final List<String> DISKS =
      List.of("match", "untouched", "order", "first", "count");
  private static final int ANY = Integer.MAX_VALUE;
  private static final int MAX_GRID = 500;
  private static final int MAX_STEPS = 10_000;

  private record StepPage(int total, int offset, List<Step> steps) {}

  private record ItemIds(List<String> items) {}

  void addTo(Router router) {
    router.add(
        "GET",
        JOB + "disks.json",
        DISKS,
        call -> call.reply(plan(call).disks(filter(call.query()))));
    router.add("GET", JOB + "activity.json", window("rows", "columns"), this::activity);
    router.add("GET", JOB + "steps.json", window("offset", "limit"), this::steps);
    router.add(
        "GET",
        JOB + "items.json",
        List.of("match"),
        call -> call.reply(new ItemIds(plan(call).items(call.query().text("match").orElse("")))));
    router.add("GET", JOB + "item.json", List.of("id"), this::item);
    for (String name : List.of("target", "layout")) {
      router.add("GET", JOB + name + ".json", List.of(), call -> layout(call, name));
    }
    router.add("GET", JOB + "plan.*", List.of(), this::download);
  }

  private static List<String> window(String... own) {
    return Stream.of(DISKS, List.of("axis", "from", "to"), List.of(own))
        .flatMap(List::stream)
        .toList();
  }

  private void activity(Call call) throws IOException {
    PlanView plan = plan(call);
    Fields query = call.query();
    call.reply(
        plan.activity(
            filter(query),
            span(query, plan),
            query.whole("rows", 1, MAX_GRID).orElse(64),
            query.whole("columns", 1, MAX_GRID).orElse(100)));
  }

  private void steps(Call call) throws IOException {
    PlanView plan = plan(call);
    Fields query = call.query();
    List<Step> found = plan.steps(filter(query), span(query, plan));
    int offset = query.whole("offset", 0, ANY).orElse(0);
    int limit = query.whole("limit", 1, MAX_STEPS).orElse(100);
    List<Step> rest = found.subList(Math.min(offset, found.size()), found.size());
    call.reply(new StepPage(found.size(), offset, rest.stream().limit(limit).toList()));
  }

  private void item(Call call) throws IOException {
    String id = call.query().text("id").orElse("");
    call.reply(
        plan(call)
            .journey(id)
            .orElseThrow(() -> Refusal.of(404, "the layouts have no item " + Display.quoted(id))));
  }

  private void layout(Call call, String name) throws IOException {
    LayoutFile layout = outcome(call, LayoutFile.class, name);
    Attachment file = new Attachment(call.exchange(), name + ".json", "application/json");
    layout.open().transferTo(file);
    file.finish();
  }

  private void download(Call call) throws IOException {
    PlanView plan = plan(call);
    PlanWriter writer;
    try {
      writer = formats.planWriter(call.part(2)).full(true);
    } catch (ShunterException e) {
      throw Refusal.of(404, String.valueOf(e.getMessage()));
    }
    Attachment file = new Attachment(call.exchange(), fileName(writer), writer.mediaType());
    try {
      writer.write(plan.plan(), file, jobOf.apply(call));
    } catch (ShunterException e) {
      if (file.started()) {
        // Breaking the connection is the only way left to say that the file is incomplete.
        throw new IOException(e.getMessage(), e);
      }
      throw Refusal.of(422, String.valueOf(e.getMessage()));
    }
    file.finish();
  }

  static String fileName(PlanWriter writer) {
    return (writer.folder() ? "plan-" + writer.name() : "plan") + "." + writer.extension();
  }

  private PlanView plan(Call call) {
    return outcome(call, Planned.class, "plan").view();
  }

  private <T extends Task.Outcome> T outcome(Call call, Class<T> type, String what) {
    return jobOf
        .apply(call)
        .outcome(type)
        .orElseThrow(() -> Refusal.of(409, "this job has made no " + what + "; see its status"));
  }

  private static DiskFilter filter(Fields query) {
    return new DiskFilter(
        query.text("match").orElse(""),
        query.flag("untouched").orElse(true),
        query.choice("order", DiskOrder.class).orElse(DiskOrder.BUSIEST),
        query.whole("first", 0, ANY).orElse(0),
        query.whole("count", 1, ANY).orElse(ANY));
  }

  private static Span span(Fields query, PlanView plan) {
    Axis axis = query.choice("axis", Axis.class).orElse(Axis.ROUNDS);
    if (!plan.has(axis)) {
      throw Refusal.ofField("axis", "this plan has no timeline; plan again with a rate");
    }
    double length = plan.length(axis);
    double from = query.number("from").orElse(0.0);
    double to = Math.min(length, query.number("to").orElse(length));
    if (from >= to && from + length > 0) {
      throw Refusal.ofField("from", "from must be less than to, and than the plan's " + length);
    }
    return Span.of(axis, from, to);
  }
}
