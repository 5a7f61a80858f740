package dev.wellspring.server.tests;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.server.platform.limits.Limits;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.server.platform.metrics.Throughput;
import dev.wellspring.server.platform.reply.Link;
import dev.wellspring.server.platform.reply.Origin;
import dev.wellspring.stats.battery.Outcome;
import dev.wellspring.stats.battery.Verdict;
import dev.wellspring.upload.Upload;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Runs a battery. */
@Service
class BatteryService {
    private final Limits limits;
    private final Throughput throughput;

    BatteryService(Limits limits, Throughput throughput) {
        this.limits = limits;
        this.throughput = throughput;
    }

    /** {@code progress} hears of each statistic as it is found. */
    BatteryResult run(
            Battery battery, TestRequests.BatteryOnAddress request, RequestBudget budget, Consumer<Outcome> progress) {
        budget.admitHeavy();
        return runAdmitted(battery, request, Link.Target.SAME_ROUTE, budget, progress);
    }

    BatteryResult runAdmitted(
            Battery battery,
            TestRequests.BatteryOnAddress request,
            Link.Target replay,
            Budget budget,
            Consumer<Outcome> progress) {
        GeneratedData generated = generated(request, budget);
        return finish(
                battery,
                battery.prepare(generated, request.options(), budget),
                request.level().alpha(),
                progress,
                () -> generated.origin(request.options()).replayedAt(replay));
    }

    GeneratedData generated(TestRequests.BatteryOnAddress request, Budget budget) {
        Arguments options = request.options();
        if (options.has("count")) {
            Limits.require(options.whole("count"), 1, limits.maxValues(), "maxValues");
        }
        return new GeneratedData(
                request.address(), options.textOrNull("variate"), request.interleave(), LawOptions.of(options), budget);
    }

    BatteryResult run(
            Battery battery,
            TestRequests.BatteryOnUpload request,
            Upload.Body body,
            RequestBudget budget,
            Consumer<Outcome> progress) {
        budget.admitHeavy();
        try (Upload upload = new Upload(body, LawOptions.of(request.options()).applyTo(request.reading()), budget)) {
            return finish(
                    battery,
                    battery.prepare(upload, request.options(), request.recording(), budget),
                    request.level().alpha(),
                    progress,
                    () -> null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private BatteryResult finish(
            Battery battery,
            Battery.Run run,
            double alpha,
            Consumer<Outcome> progress,
            Supplier<@Nullable Origin> origin) {
        BatteryResult result = throughput.timeBattery(battery.id(), () -> judge(battery, run, alpha, progress, origin));
        if (battery instanceof CrushBattery) {
            throughput.wordsTested(battery.id()).increment((double) result.n());
        }
        return result;
    }

    static BatteryResult judge(
            Battery battery,
            Battery.Run run,
            double alpha,
            Consumer<Outcome> progress,
            Supplier<@Nullable Origin> origin) {
        List<Outcome> outcomes = new ArrayList<>();
        run.tests().accept(progress.andThen(outcomes::add));
        outcomes.sort(Comparator.comparingInt(Outcome::number));
        Verdict statistics = Verdict.of(outcomes, alpha);
        Verdict verdict = run.notes()
                .refutation()
                .or(run.notes()::outlier)
                .map(statistics::refutedBy)
                .orElse(statistics);
        String law = run.notes().distribution();
        run.input().putAll(run.notes().input());
        return new BatteryResult(
                battery.id(),
                run.n().getAsLong(),
                alpha,
                verdict.rejected(),
                "The values are independent, and " + (law == null ? "uniform." : "distributed as " + law + "."),
                verdict.conclusion() + run.notes().caveat(),
                law,
                verdict.results(),
                Stream.concat(run.warnings().stream(), run.notes().warnings().stream())
                        .toList(),
                run.input(),
                origin.get());
    }
}
