package dev.shunter.retarget.internal;

import dev.shunter.api.retarget.Figures;
import dev.shunter.api.retarget.RetargetResult;
import dev.shunter.model.Layout;
import java.util.Optional;
import java.util.OptionalLong;

/** The answer to a request. */
record Result(
    Layout target,
    OptionalLong demand,
    boolean fillIsFraction,
    Figures before,
    Figures after,
    Optional<Figures> fromScratch)
    implements RetargetResult {}
