package dev.wellspring.server.tests;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Registry;
import dev.wellspring.quality.battery.Outcome;
import dev.wellspring.quality.battery.Verdict;
import dev.wellspring.quality.upload.Upload;
import dev.wellspring.server.platform.limits.Admission;
import dev.wellspring.server.platform.limits.Limits;
import dev.wellspring.server.platform.metrics.Throughput;
import dev.wellspring.server.platform.reply.Origin;
import dev.wellspring.server.platform.settings.Addresses;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** The registry of batteries, and running one. */
@Service
public class BatteryService {
    public static final Registry<Battery> BATTERIES =
            new Registry<>("battery", List.of(new BasicBattery(), new CrushBattery(), new NistBattery()));

    private final Addresses addresses;
    private final Limits limits;
    private final Throughput throughput;

    /** {@code n} is in values for basic, in 32-bit words for small-crush, and in bits for nist-sts. */
    public record BatteryResult(
            String battery,
            long n,
            double alpha,
            boolean rejected,
            String hypothesis,
            String conclusion,
            @Nullable String distribution,
            List<Verdict.Line> results,
            List<String> warnings,
            Map<String, Object> input,
            @JsonUnwrapped @Nullable Origin origin) {}

    public BatteryService(Addresses addresses, Limits limits, Throughput throughput) {
        this.addresses = addresses;
        this.limits = limits;
        this.throughput = throughput;
    }

    /** {@code progress} hears of each statistic as it is found. */
    public BatteryResult run(Battery battery, Arguments arguments, Admission.Work budget, Consumer<Outcome> progress) {
        if (arguments.has("count")) {
            Limits.require(arguments.whole("count"), 1, limits.maxValues(), "maxValues");
        }
        GeneratedData generated = new GeneratedData(addresses.parse(arguments), arguments, budget);
        budget.admitHeavy();
        return finish(
                battery,
                battery.prepare(generated, arguments, budget),
                arguments,
                progress,
                () -> generated.origin("/v1/batteries/" + battery.id(), battery.parameters()));
    }

    public BatteryResult run(
            Battery battery, Arguments arguments, Upload.Body body, Admission.Work budget, Consumer<Outcome> progress)
            throws IOException {
        budget.admitHeavy();
        try (Upload upload = new Upload(body, Observations.options(arguments, limits), budget)) {
            return finish(battery, battery.prepare(upload, arguments, budget), arguments, progress, () -> null);
        }
    }

    private BatteryResult finish(
            Battery battery,
            Battery.Run run,
            Arguments arguments,
            Consumer<Outcome> progress,
            Supplier<@Nullable Origin> origin) {
        double alpha = arguments.number("alpha");
        Verdict verdict = throughput.timeBattery(battery.id(), () -> {
            List<Outcome> outcomes = new ArrayList<>();
            run.tests().accept(progress.andThen(outcomes::add));
            Verdict statistics = Verdict.of(outcomes, alpha);
            return run.notes()
                    .refutation()
                    .or(run.notes()::outlier)
                    .map(statistics::refutedBy)
                    .orElse(statistics);
        });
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
