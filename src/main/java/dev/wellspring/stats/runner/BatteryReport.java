package dev.wellspring.stats.runner;

import dev.wellspring.data.Reading;
import dev.wellspring.stats.battery.CountChart;
import dev.wellspring.stats.battery.Look;
import dev.wellspring.stats.battery.Verdict;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A battery's rows, and its verdict in words. */
public record BatteryReport(
        String battery,
        long n,
        double alpha,
        boolean rejected,
        String hypothesis,
        String conclusion,
        @Nullable List<String> findings,
        boolean complete,
        @Nullable String distribution,
        List<Verdict.Line> results,
        @Nullable List<Look> looks,
        @Nullable CountChart chart,
        List<String> warnings,
        Reading reading) {}
