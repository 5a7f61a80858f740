package dev.wellspring.core.variate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wellspring.core.generator.Generator;
import dev.wellspring.core.generator.Output;
import dev.wellspring.core.generator.OutputLimit;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.spec.Spec;
import dev.wellspring.core.variate.registry.Distributions;
import dev.wellspring.support.Core;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every law and method in the registry, at its example and at its limits, against an independent CDF. */
@Execution(ExecutionMode.CONCURRENT)
@Tag("long")
class DistributionFitTest {
    private static final int N = Integer.getInteger("values", 200_000);
    private static final double[] LEVELS = {
        1e-5, 1e-4, 1e-3, 0.01, 0.05, 0.15, 0.3, 0.45, 0.55, 0.7, 0.85, 0.95, 0.99, 0.999, 0.9999, 0.99999
    };

    static List<Spec> limits() {
        return Core.resource("limits.txt")
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> Spec.parse("spec", line))
                .toList();
    }

    /** The sum of uniforms is only roughly normal, by design. */
    static Stream<String> cases() {
        Stream<String> atLimits = limits().stream()
                .flatMap(spec -> Distributions.SCALARS.get(spec.name()).methods().stream()
                        // A table may refuse a law at its limits, which InverseTableTest tries.
                        .filter(method -> !method.name().equals("table"))
                        .map(method -> spec.toString().replaceFirst("\\)$", ",method=" + method.name() + ")")));
        return Stream.concat(
                        Core.samplers()
                                .filter(spec ->
                                        Core.variate(spec).distribution().law().isPresent()),
                        atLimits)
                .filter(spec -> !spec.contains("=clt"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void fitsItsCdf(String spec) {
        Variate variate = Core.variate(spec);
        Law law = variate.distribution().law().orElseThrow();
        DoubleUnaryOperator oracle =
                spec.startsWith("truncated-normal(min=1e4") ? x -> Oracles.farTail(x, 1e4) : Oracles.cdf(variate);
        double[] values = Core.values(Core.address("xoshiro256pp", "20", "substream", spec), spec, N);
        assertThat(Arrays.stream(values).allMatch(Double::isFinite)).isTrue();
        // Where tiny shapes pile values on the ends of the range, only points inside it are exact in doubles.
        boolean piled =
                spec.contains("e-6") && !spec.startsWith("trunc") && !spec.startsWith("inverse") && !law.isDiscrete();
        double[] points = piled
                ? new double[] {1e-150, 1e-20, 1e-3, 0.5, 0.99}
                : Arrays.stream(LEVELS)
                        .map(law::quantile)
                        .filter(x -> law.isDiscrete() || Math.abs(x) > 1e-290)
                        .filter(x -> !spec.startsWith("beta") || x < 1 - 1e-9)
                        .distinct()
                        .toArray();
        assertThat(points).isNotEmpty();
        for (double x : points) {
            double p = Math.max(0, Math.min(1, oracle.applyAsDouble(x)));
            assertThat(law.cdf(x)).as("the CDF at %s", x).isCloseTo(p, within(1e-6));
            int below = (int) Arrays.stream(values).filter(value -> value <= x).count();
            BinomialDistribution count = BinomialDistribution.of(N, p);
            assertThat(Math.min(count.cumulativeProbability(below), count.survivalProbability(below - 1)))
                    .as("%d at or below %s, where %s are expected", below, x, N * p)
                    .isGreaterThan(1e-6);
        }
    }

    /** Only one end of a min or a max can be reached, and the user's own laws have no limits of their own to fit at. */
    @Test
    void everyDeclaredLimitIsTried() {
        for (Family<?> family : Distributions.SCALARS.all()) {
            if (family.group() != Family.Group.CONTINUOUS && family.group() != Family.Group.DISCRETE) {
                continue;
            }
            for (Parameter parameter : family.own().stream()
                    .filter(each -> !each.name().equals("terms"))
                    // These are other names for parameters that are tried.
                    .filter(each -> !Set.of("exponential mean", "lognormal mean", "lognormal sd")
                            .contains(family.id() + " " + each.name()))
                    .toList()) {
                List<Double> tried = limits().stream()
                        .filter(spec -> spec.name().equals(family.id())
                                && spec.arguments().containsKey(parameter.name()))
                        .map(spec -> Numerals.real("value", spec.arguments().get(parameter.name())))
                        .toList();
                assertThat(tried)
                        .as(family.id() + " " + parameter.name())
                        .contains(
                                parameter.name().equals("max") ? parameter.max() : parameter.min(),
                                parameter.name().equals("min") ? parameter.min() : parameter.max());
            }
        }
    }

    static Stream<String> everySampler() {
        return Stream.concat(Core.samplers(), cases()).distinct();
    }

    /** Runs of the least and the greatest output. A rejection method may refuse them, but must end. */
    @ParameterizedTest
    @MethodSource("everySampler")
    void extremeUniformsGiveFiniteValuesInTheSupport(String spec) {
        Variate variate = Core.variate(spec);
        for (int pattern = 0; pattern < 8; pattern++) {
            int bits = pattern;
            SplittableRandom afterwards = new SplittableRandom(pattern);
            int[] position = {0};
            Generator stub = (outputs, count) -> IntStream.range(0, count)
                    .forEach(i ->
                            outputs[i] = position[0] < 30 ? -(bits >> position[0]++ % 3 & 1) : afterwards.nextLong());
            double[] values = new double[20 * variate.width()];
            variate.samplers()
                    .get()
                    .fill(new Source(stub, Output.ofBits(64), false, OutputLimit.UNBOUNDED, 16), values, 20);
            assertThat(Arrays.stream(values).allMatch(Double::isFinite))
                    .as(Arrays.toString(values))
                    .isTrue();
            variate.distribution()
                    .law()
                    .ifPresent(law -> assertThat(Arrays.stream(values)).allMatch(x -> isInSupport(variate, law, x)));
        }
    }

    private static boolean isInSupport(Variate variate, Law law, double x) {
        ContinuousDistribution oracle = Oracles.continuous(variate.family().id(), variate.arguments());
        if (oracle != null) {
            return x >= oracle.getSupportLowerBound() && x <= oracle.getSupportUpperBound();
        }
        return law.isDiscrete()
                ? law.density(x) > 0
                : x >= law.quantile(1e-300) - 1e-9 * Math.abs(x) || law.density(x) > 0;
    }

    static Stream<String> knownToCommons() {
        return Core.samplers()
                .filter(spec -> spec.contains("=inversion"))
                .filter(spec -> Oracles.continuous(
                                Core.variate(spec).family().id(),
                                Core.variate(spec).arguments())
                        != null);
    }

    @ParameterizedTest
    @MethodSource("knownToCommons")
    void quantilesDensitiesAndMomentsMatch(String spec) {
        Variate variate = Core.variate(spec);
        Law law = variate.distribution().law().orElseThrow();
        ContinuousDistribution oracle = Oracles.continuous(variate.family().id(), variate.arguments());
        for (double tail : new double[] {0x1p-50, 0x1p-30, 0x1p-10, 0.25}) {
            // Commons' Cauchy quantile loses its far tails, but its CDF does not.
            double low = spec.startsWith("cauchy")
                    ? -1 / Math.tan(Math.PI * tail)
                    : oracle.inverseCumulativeProbability(tail);
            double high = spec.startsWith("cauchy") ? -low : oracle.inverseSurvivalProbability(tail);
            assertThat(law.quantile(tail)).isCloseTo(low, within(1e-11 * Math.abs(low)));
            assertThat(law.quantile(1 - tail)).isCloseTo(high, within(1e-11 * Math.abs(high)));
            assertThat(law.density(high)).isCloseTo(oracle.density(high), within(1e-9 * oracle.density(high)));
        }
        variate.mean().ifPresent(mean -> assertThat(mean).isCloseTo(oracle.getMean(), within(1e-12)));
        variate.variance().ifPresent(variance -> assertThat(variance).isCloseTo(oracle.getVariance(), within(1e-12)));
    }

    @ParameterizedTest
    @MethodSource("dev.wellspring.support.Core#samplers")
    void theCatalogueGivesTheMeanAndVarianceOfTheValues(String spec) {
        Variate variate = Core.variate(spec);
        double[] values = Core.values(Core.address("pcg64", "5"), spec, 50_000);
        double mean = Arrays.stream(values).average().orElseThrow();
        double variance = Arrays.stream(values)
                .map(x -> (x - mean) * (x - mean))
                .average()
                .orElseThrow();
        assertThat(variance > 0).isEqualTo(!spec.startsWith("constant"));
        variate.mean()
                .ifPresent(declared ->
                        assertThat(mean).isCloseTo(declared, within(5 * Math.sqrt(variance / values.length))));
        // A Pareto law of shape 3 has no fourth moment, so its sample variance does not settle.
        variate.variance()
                .ifPresent(declared ->
                        assertThat(variance).isCloseTo(declared, withinPercentage(spec.startsWith("pareto") ? 40 : 8)));
    }
}
