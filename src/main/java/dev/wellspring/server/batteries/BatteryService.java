package dev.wellspring.server.batteries;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.server.platform.limits.Limits;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.server.platform.metrics.Throughput;
import dev.wellspring.server.platform.reply.Link;
import dev.wellspring.stats.battery.Outcome;
import dev.wellspring.stats.runner.Battery;
import dev.wellspring.stats.runner.BatteryReport;
import dev.wellspring.stats.runner.BatteryRunner;
import dev.wellspring.stats.runner.GeneratedData;
import dev.wellspring.stats.runner.LawOptions;
import dev.wellspring.upload.Upload;
import java.io.IOException;
import java.util.function.Consumer;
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
            Battery battery, BatteryRequests.OnAddress request, RequestBudget budget, Consumer<Outcome> progress) {
        budget.admitHeavy();
        return runAdmitted(battery, request, Link.Target.SAME_ROUTE, budget, progress);
    }

    BatteryResult runAdmitted(
            Battery battery,
            BatteryRequests.OnAddress request,
            Link.Target replay,
            Budget budget,
            Consumer<Outcome> progress) {
        GeneratedData generated = generated(request, budget);
        BatteryReport report = timed(
                new BatteryRunner(battery, request.level().alpha(), progress),
                battery.stoppingAt(request.level().alpha()).prepare(generated, request.options(), budget));
        return BatteryResult.ofAddress(report, generated, request.options(), replay);
    }

    GeneratedData generated(BatteryRequests.OnAddress request, Budget budget) {
        Arguments options = request.options();
        if (options.has("count")) {
            Limits.require(options.whole("count"), 1, limits.maxValues(), "maxValues");
        }
        return new GeneratedData(
                request.address(), options.textOrNull("variate"), request.interleave(), LawOptions.of(options), budget);
    }

    BatteryResult run(
            Battery battery,
            BatteryRequests.OnUpload request,
            Upload.Body body,
            Budget budget,
            Consumer<Outcome> progress)
            throws IOException {
        try (Upload upload = open(request, body, budget)) {
            return BatteryResult.ofUpload(timed(
                    new BatteryRunner(battery, request.level().alpha(), progress),
                    battery.stoppingAt(request.level().alpha())
                            .prepare(upload, request.options(), request.recording(), budget)));
        }
    }

    /** Does as much as can refuse an upload. A battery that reads words as it goes finds only then that there are too few. */
    Battery.Run accept(Battery battery, BatteryRequests.OnUpload request, Upload.Body body, Budget budget)
            throws IOException {
        try (Upload upload = open(request, body, budget)) {
            Battery.Run run = battery.prepare(upload, request.options(), request.recording(), budget);
            if (battery.countsWords()
                    || battery.readsPipes()
                    || request.options().has("sequences")) {
                run.tests().accept(outcome -> {});
            }
            return run;
        }
    }

    private static Upload open(BatteryRequests.OnUpload request, Upload.Body body, Budget budget) throws IOException {
        return new Upload(body, LawOptions.of(request.options()).applyTo(request.reading()), budget);
    }

    private BatteryReport timed(BatteryRunner runner, Battery.Run run) {
        BatteryReport report = throughput.timeBattery(runner.battery().id(), () -> runner.run(run));
        if (runner.battery().countsWords()) {
            throughput.wordsTested(report.battery()).increment((double) report.n());
        }
        return report;
    }
}
