package dev.wellspring.stats;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.variate.Law;
import dev.wellspring.stats.battery.Outcome;
import dev.wellspring.stats.battery.Verdict;
import dev.wellspring.stats.battery.basic.Basic;
import dev.wellspring.stats.fit.Bootstrap;
import dev.wellspring.stats.runner.TestRunner;
import dev.wellspring.stats.test.EmpiricalTest;
import dev.wellspring.stats.test.EmpiricalTests;
import dev.wellspring.support.Core;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Verdicts on data as people record them: good data are rejected about as often as alpha says, and the same data with a
 * defect still are. With -Dtrials=1000 it writes the table of docs/tests.md to target/calibration.md.
 */
@Tag("long")
class RecordedCalibrationTest {

    private static final int TRIALS = Integer.getInteger("trials", 100);
    private static final double ALPHA = 0.05;
    private static final List<String> TESTS =
            List.of("kolmogorov-smirnov", "anderson-darling", "chi-square", "runs-up-down", "serial", "basic");

    private record Scenario(String law, String recorded, DoubleUnaryOperator recorder, int n, boolean fit) {

        /** {@code spoil} works on the uniforms, before the law and the rounding. */
        double[] values(int trial, UnaryOperator<double[]> spoil) {
            Law known = Core.variate(law).distribution().law().orElseThrow();
            return Arrays.stream(spoil.apply(Core.uniforms(
                            Core.address(
                                    "philox4x64",
                                    "12",
                                    "substream",
                                    law + recorded.replace("/", ""),
                                    "replication",
                                    "" + trial),
                            n)))
                    .map(known::quantile)
                    .map(recorder)
                    .toArray();
        }

        double rejections(String test, int trials, UnaryOperator<double[]> spoil) {
            return (double) IntStream.range(0, trials)
                            .parallel()
                            .filter(i -> rejects(test, values(i, spoil)))
                            .count()
                    / trials;
        }

        private boolean rejects(String test, double[] values) {
            TestRunner examination = Core.examine(values, fit ? law.replaceAll("\\(.*", "") : law, fit)
                    .withBootstrap(new Bootstrap.Plan(TRIALS > 100 ? 399 : 99, 1000, false));
            if (test.equals("basic")) {
                List<Outcome> outcomes = new ArrayList<>();
                TestRunner.Run run = examination.battery(Basic::run);
                run.tests().accept(outcomes::add);
                return run.notes().refutation().isPresent()
                        || Verdict.of(outcomes, ALPHA).rejected();
            }
            EmpiricalTest declared = EmpiricalTests.ALL.get(test);
            TestRunner.Result result = examination.test(declared, new Arguments(Map.of(), declared.parameters()));
            return result.notes().refutation().isPresent() || result.finding().pValue() <= ALPHA;
        }
    }

    private static final DoubleUnaryOperator EXACT = DoubleUnaryOperator.identity();

    private static final List<Scenario> SCENARIOS = List.of(
            new Scenario("uniform", "2 decimals", x -> Math.rint(x * 100) / 100, 2000, false),
            new Scenario("uniform", "k / 256", x -> Math.floor(x * 256) / 256, 2000, false),
            new Scenario("uniform", "float32", x -> (float) x, 2000, false),
            new Scenario("exponential(rate=0.5)", "1 decimal", x -> Math.rint(x * 10) / 10, 2000, false),
            new Scenario("exponential(rate=0.2)", "cut to whole numbers", Math::floor, 2000, false),
            new Scenario("normal(mean=170,sd=8)", "whole numbers", Math::rint, 2000, false),
            new Scenario(
                    "lognormal",
                    "2 significant digits",
                    x -> new BigDecimal(x).round(new MathContext(2)).doubleValue(),
                    2000,
                    false),
            new Scenario("integer(min=1,max=6)", "discrete", EXACT, 2000, false),
            new Scenario("poisson(mean=3)", "discrete", EXACT, 2000, false),
            new Scenario("normal(mean=5,sd=2)", "exact", EXACT, 100, true),
            new Scenario("exponential(rate=0.5)", "1 decimal", x -> Math.rint(x * 10) / 10, 400, true),
            new Scenario("exponential(rate=0.2)", "cut to whole numbers", Math::floor, 150, true),
            new Scenario("poisson(mean=3)", "discrete", EXACT, 400, true));

    /** A tenth of the range is hit too often, and the next tenth never. With fitting, it takes more to be seen in so few. */
    private static UnaryOperator<double[]> wrongLaw(Scenario scenario) {
        double width = scenario.fit ? 0.3 : 0.1;
        return u -> Arrays.stream(u)
                .map(x -> x > 0.45 && x < 0.45 + width ? x - width : x)
                .toArray();
    }

    /** Still uniform, but a third of the values repeat the one before. */
    private static double[] sticky(double[] u) {
        return IntStream.range(0, u.length)
                .mapToDouble(i -> u[i % 3 == 2 ? i - 1 : i])
                .toArray();
    }

    /** The rate that no cell of the table passes, except in one run of a thousand. The normal approximation is too tight. */
    private static double mostByChance(int trials) {
        double each = 0.001 / (SCENARIOS.size() * TESTS.size());
        return (double) BinomialDistribution.of(trials, ALPHA).inverseSurvivalProbability(each) / trials;
    }

    @Test
    void goodDataPassAndSpoiltDataFail() throws IOException {
        StringBuilder table = new StringBuilder();
        SoftAssertions softly = new SoftAssertions();
        double sum = 0;
        for (Scenario scenario : SCENARIOS) {
            table.append("| `%s`%s | %s | %d |"
                    .formatted(scenario.law, scenario.fit ? ", fitted" : "", scenario.recorded, scenario.n));
            for (String test : TESTS) {
                // Each fitted trial is a hundred tests.
                int trials = !scenario.fit ? TRIALS : test.equals("basic") ? TRIALS / 10 : TRIALS / 4;
                double rate = scenario.rejections(test, trials, u -> u);
                softly.assertThat(rate).as("%s on %s", test, scenario).isLessThanOrEqualTo(mostByChance(trials));
                sum += rate;
                table.append(String.format(Locale.ROOT, " %.1f |", 100 * rate));
            }
            double law = scenario.rejections("chi-square", TRIALS / 10, wrongLaw(scenario));

            double serial = scenario.rejections("ljung-box", TRIALS / 10, RecordedCalibrationTest::sticky);
            softly.assertThat(Math.min(law, serial))
                    .as("defects in %s", scenario)
                    .isGreaterThan(scenario.n > 200 ? 0.9 : 0.4);
            table.append(String.format(Locale.ROOT, " %.0f | %.0f |\n", 100 * law, 100 * serial));
        }
        Files.writeString(Path.of("target", "calibration.md"), table);
        softly.assertThat(sum / (SCENARIOS.size() * TESTS.size())).isBetween(0.03, 0.065);
        softly.assertAll();
    }
}
