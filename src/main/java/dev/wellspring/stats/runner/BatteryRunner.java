package dev.wellspring.stats.runner;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.stats.battery.Outcome;
import dev.wellspring.stats.battery.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Runs a battery and judges its outcomes together.
 *
 * @param alpha the chance of rejecting good data, over all the statistics
 * @param progress is given each outcome as it is found
 */
public record BatteryRunner(Battery battery, double alpha, Consumer<Outcome> progress) {
    public BatteryRunner(Battery battery, double alpha) {
        this(battery, alpha, outcome -> {});
    }

    /** Tests an address's numbers, with options as they would be written in a query. */
    public BatteryReport run(Address address, Map<String, String> options) {
        return run(battery.stoppingAt(alpha)
                .prepare(GeneratedData.at(address), new Arguments(options, battery.parameters()), Budget.UNLIMITED));
    }

    public BatteryReport run(Battery.Run run) {
        List<Outcome> outcomes = new ArrayList<>();
        run.tests().accept(progress.andThen(outcomes::add));
        outcomes.sort(Comparator.comparingInt(Outcome::number));
        TestNotes notes = run.notes();
        Verdict statistics = Verdict.of(outcomes, alpha);
        Verdict verdict =
                notes.refutation().or(notes::outlier).map(statistics::refutedBy).orElse(statistics);
        String law = notes.distribution();
        Optional<Explanation> own = notes.writer().map(writer -> writer.explain(verdict, alpha));
        return new BatteryReport(
                battery.id(),
                run.n().getAsLong(),
                alpha,
                verdict.rejected(),
                own.map(Explanation::hypothesis)
                        .orElse("The values are independent, and "
                                + (law == null ? "uniform." : "distributed as " + law + ".")),
                notes.unfinished()
                        + own.map(Explanation::conclusion).orElse(verdict.conclusion())
                        + notes.caveat()
                        + run.reading().sentence(),
                own.map(Explanation::findings).orElse(null),
                notes.unfinished().isEmpty(),
                law,
                verdict.results(),
                notes.looks(),
                notes.chart(),
                Stream.concat(run.warnings().stream(), notes.warnings().stream())
                        .toList(),
                run.reading().and(notes.reading()));
    }
}
