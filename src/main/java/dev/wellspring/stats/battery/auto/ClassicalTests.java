package dev.wellspring.stats.battery.auto;

import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.NumberList;
import dev.wellspring.stats.battery.Outcome;
import dev.wellspring.stats.battery.basic.Basic;
import dev.wellspring.stats.resolution.ResolutionOptions;
import dev.wellspring.stats.runner.NullHypothesis;
import dev.wellspring.stats.runner.TestRunner;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** The rows of the battery basic, each with a finding. */
record ClassicalTests(TestRunner.Run run, String law) {
    private static final Set<String> OF_THE_LAW =
            Set.of("kolmogorov-smirnov", "anderson-darling", "cramer-von-mises", "chi-square", "mean", "variance");

    static ClassicalTests of(
            NumberList values, NullHypothesis model, ResolutionOptions recording, boolean ordered, Budget budget) {
        return new ClassicalTests(
                new TestRunner(values, model, recording, "body", budget)
                        .battery((data, report) -> Basic.run(data, ordered, report)),
                Objects.requireNonNullElse(model.spec(), "the uniform law"));
    }

    void run(Consumer<Check> report) {
        List<Outcome> outcomes = new ArrayList<>();
        run.tests().accept(outcomes::add);
        double mean = statistic(outcomes, "mean");
        double variance = statistic(outcomes, "variance");
        String lean = Math.abs(mean) > 3.5
                ? (mean > 0 ? " They run too high." : " They run too low.")
                : Math.abs(variance) > 3.5
                        ? (variance > 0
                                ? " They crowd at the ends."
                                : " They crowd in the middle, as sums and averages do.")
                        : "";
        for (Outcome outcome : outcomes) {
            boolean ofLaw = OF_THE_LAW.contains(outcome.test());
            report.accept(new Check(
                    outcome,
                    ofLaw ? Check.Defect.FREQUENCY : Check.Defect.DEPENDENCE,
                    -1,
                    () -> outcome.pValue() > 0.5
                            ? "The values are spread more evenly than chance allows, as those of a counter, a whole period or a quasi-random sequence are."
                            : ofLaw ? "The values do not follow " + law + "." + lean : dependence(outcome)));
        }
    }

    private static String dependence(Outcome outcome) {
        return switch (outcome.test()) {
            case "serial(dimension=2)", "serial(dimension=3)", "collision" ->
                "Successive values are related: their pairs or triples do not fill their space evenly, as with a weak linear congruential generator.";
            case "autocorrelation" ->
                "Each value is correlated with the one before it, "
                        + (outcome.statistic() > 0
                                ? "as with a smoothed or drifting source."
                                : "and tends to the opposite side.");
            case "runs-up-down", "runs-above-below" ->
                outcome.statistic() > 0
                        ? "The values change direction or side too often, as when a person tries to look random."
                        : "The values stay on one side, or keep their direction, for too long.";
            default -> "The values depend on those before them, as the test " + outcome.test() + " shows.";
        };
    }

    private static double statistic(List<Outcome> outcomes, String test) {
        return outcomes.stream()
                .filter(outcome -> outcome.test().equals(test))
                .mapToDouble(Outcome::statistic)
                .findAny()
                .orElse(0);
    }
}
