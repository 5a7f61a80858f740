package dev.wellspring.stats.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.Variate;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.Reading;
import dev.wellspring.stats.fit.Evidence;
import dev.wellspring.stats.resolution.ResolutionOptions;
import dev.wellspring.support.Core;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Samples from known laws get their law back. -Dtrials=100 prints the tables of the manual. */
@Tag("long")
class InputModelTest {
    private static final int TRIALS = Integer.getInteger("trials", 2);

    private static double[] sample(String spec, int n, int seed) {
        return Core.values(Core.address("philox4x64", "26", "replication", "" + seed), spec, n);
    }

    private static InputModel model(double[] values, double[] upper) {
        return InputModel.of(
                new Observed(
                        new Dataset(Core.list(values), index -> ""),
                        upper == null ? null : Evidence.between(values, upper, Budget.UNLIMITED)),
                null,
                ResolutionOptions.NOTHING,
                Budget.UNLIMITED);
    }

    /** {@code recording} is exact, rounded to tenths, or censored by an independent time of the same mean. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "poisson(mean=4)|exact|poisson.*",
                "negative-binomial(r=2,p=0.25)|exact|negative-binomial.*",
                "lognormal(meanlog=1,sdlog=0.7)|exact|lognormal.*",
                "gamma(shape=2,scale=1)|rounded|gamma.*",
                "shifted(of=exponential(rate=0.5),by=10)|exact|shifted.of=exponential.*",
                "mixture(of=constant(value=0):exponential(rate=0.2),weights=3:7)|exact|mixture.of=constant.*:exponential.*",
                "mixture(of=normal(mean=20,sd=3):normal(mean=41,sd=4),weights=35:65)|exact|mixture.of=[a-z-]*normal[^:]*:[^:]*,weights.*",
                "weibull(shape=1.5,scale=300)|censored|weibull.*"
            })
    void theTrueFamilyIsRecommended(String spec, String recording, String family) {
        Variate truth = Core.variate(spec);
        double mean = truth.mean().orElseThrow();
        for (int n : TRIALS > 2 ? new int[] {50, 500, 5000} : new int[] {5000}) {
            List<String> recommended = IntStream.range(0, TRIALS)
                    .parallel()
                    .mapToObj(seed -> {
                        double[] values = sample(spec, n, seed);
                        double[] limits = sample("exponential(mean=" + mean + ")", n, seed + TRIALS);
                        return (recording.equals("censored")
                                        ? model(
                                                IntStream.range(0, n)
                                                        .mapToDouble(i -> Math.min(values[i], limits[i]))
                                                        .toArray(),
                                                IntStream.range(0, n)
                                                        .mapToDouble(i -> values[i] > limits[i]
                                                                ? Double.POSITIVE_INFINITY
                                                                : values[i])
                                                        .toArray())
                                        : model(
                                                Arrays.stream(values)
                                                        .map(x -> recording.equals("rounded")
                                                                ? Math.rint(10 * x) / 10
                                                                : x)
                                                        .toArray(),
                                                null))
                                .recommended();
                    })
                    .toList();
            long right =
                    recommended.stream().filter(each -> each.matches(family)).count();
            double meanError = medianError(
                    recommended,
                    law -> IntStream.range(0, 500)
                            .mapToDouble(i -> law.quantile((i + 0.5) / 500))
                            .average()
                            .orElseThrow(),
                    FittedLaw.lawOf(spec));
            double tailError = medianError(recommended, law -> law.quantile(0.95), FittedLaw.lawOf(spec));
            System.out.printf(
                    "MODEL %s n=%d: %d of %d, mean %.1f%%, 95th %.1f%%%n",
                    spec, n, right, TRIALS, 100 * meanError, 100 * tailError);
            assertThat(recommended).allMatch(each -> FittedLaw.lawOf(each).atZero() >= 0);
            if (n == 5000) {
                assertThat(right).as(recommended::toString).isGreaterThanOrEqualTo(TRIALS / 2);
                assertThat(Math.max(meanError, tailError))
                        .isLessThan(truth.distribution().isIntegral() ? 0.13 : 0.06);
            }
        }
    }

    private static double medianError(List<String> specs, ToDoubleFunction<Law> figure, Law truth) {
        return specs.stream()
                .mapToDouble(
                        spec -> Math.abs(figure.applyAsDouble(FittedLaw.lawOf(spec)) / figure.applyAsDouble(truth) - 1))
                .sorted()
                .toArray()[specs.size() / 2];
    }

    @Test
    void noFigureButTheChecksDependsOnTheOrder() {
        double[] values = Arrays.stream(sample("gamma(shape=2)", 400, 0))
                .map(x -> Math.rint(10 * x) / 10)
                .toArray();
        InputModel asTheyCame = model(values, null);
        InputModel sorted = model(Arrays.stream(values).sorted().toArray(), null);
        assertThat(sorted.fits()).usingRecursiveComparison().isEqualTo(asTheyCame.fits());
        assertThat(List.of(asTheyCame.independent(), sorted.independent())).containsExactly(true, false);
    }

    /** The rate's is rate / sqrt(n), and the normal's are sd / sqrt(n) and sd / sqrt(2 n). */
    @Test
    void standardErrorsAreThoseOfTheFormulas() {
        Map<String, FittedLaw> fits = model(sample("gamma(shape=2)", 400, 1), null).fits().stream()
                .collect(Collectors.toMap(FittedLaw::family, fit -> fit));
        assertThat(fits.get("exponential").standardErrors().get("rate"))
                .isCloseTo(fits.get("exponential").parameters().get("rate") / 20, withinPercentage(0.1));
        assertThat(fits.get("normal").standardErrors().get("sd"))
                .isCloseTo(fits.get("normal").parameters().get("sd") / Math.sqrt(800), withinPercentage(0.1));
        assertThat(fits.get("uniform").standardErrors()).isEmpty();
    }

    @Test
    void dataThatNoLawCanBeFittedToSayWhy() {
        double[] open =
                DoubleStream.generate(() -> Double.POSITIVE_INFINITY).limit(6).toArray();
        assertThatThrownBy(() -> model(new double[] {1, 2, 3, 4, 5, 6}, open)).hasMessageContaining("every value");
        assertThatThrownBy(() -> model(new double[] {2, 2, 2, 2, 2}, null)).hasMessageContaining("constant(value=2)");
    }

    @ParameterizedTest
    @ValueSource(ints = {50, 500, 5000})
    void theChecksHoldTheirLevelAndFindDependenceAndDrift(int n) {
        int trials = Math.max(100, 10 * TRIALS);
        ToLongFunction<UnaryOperator<double[]>> failures = spoil -> IntStream.range(0, trials)
                .filter(seed -> !PremiseCheck.allPassed(
                        OrderChecks.of(Core.list(spoil.apply(sample("normal", n, seed))), Budget.UNLIMITED)))
                .count();
        long sound = failures.applyAsLong(x -> x);
        long correlated = failures.applyAsLong(x -> {
            Arrays.setAll(x, i -> x[i] + (i == 0 ? 0 : 0.3 * x[i - 1]));
            return x;
        });
        long drifting = failures.applyAsLong(x ->
                IntStream.range(0, n).mapToDouble(i -> x[i] + (double) i / n).toArray());
        System.out.printf(
                "CHECKS n=%d: %d sound, %d correlated and %d drifting of %d%n", n, sound, correlated, drifting, trials);
        assertThat(sound)
                .isLessThanOrEqualTo(BinomialDistribution.of(trials, 0.01).inverseSurvivalProbability(0.001));
        assertThat(Math.min(correlated, drifting)).isGreaterThan(n >= 500 ? trials * 9L / 10 : 0);
    }

    /** The mean wait in an M/M/1 queue with service rate 1 is load / (1 - load). A load of 0 stands for independent waits of mean 1. */
    @ParameterizedTest
    @CsvSource({"0,30", "0.5,10000", "0.9,10000", "0.9,100000"})
    void intervalsCover(double load, int n) {
        int trials = Math.max(40, 5 * TRIALS);
        long covered = IntStream.range(0, trials)
                .parallel()
                .filter(seed -> {
                    double[] draws = sample("exponential", 2 * n, seed);
                    double[] waits = Arrays.copyOf(draws, n);
                    if (load > 0) {
                        Arrays.setAll(
                                waits, i -> i == 0 ? 0 : Math.max(0, waits[i - 1] + draws[i] - draws[n + i] / load));
                    }
                    MeanEstimate estimate =
                            MeanEstimate.of(waits, true, false, 0.05, null, Reading.NONE, new ArrayList<>());
                    return Math.abs(estimate.mean() - (load == 0 ? 1 : load / (1 - load))) <= estimate.halfWidth();
                })
                .count();
        System.out.printf("COVER load=%s n=%d: %d of %d%n", load, n, covered, trials);
        assertThat(covered).isGreaterThan(trials * 3L / 4);
    }
}
