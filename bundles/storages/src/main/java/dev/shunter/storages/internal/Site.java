package dev.shunter.storages.internal;

import dev.shunter.api.Planner;
import dev.shunter.api.apply.PlanExecutor;

/** What the migrations of one storage share. */
record Site(
    String name,
    Settings settings,
    Secrets secrets,
    PlanExecutor executor,
    Planner planner,
    Turns turns) {}
