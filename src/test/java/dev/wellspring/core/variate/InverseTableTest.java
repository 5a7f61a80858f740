package dev.wellspring.core.variate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.variate.registry.Distributions;
import dev.wellspring.support.Core;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The promise of {@code method=table}: increasing, and within 1e-10 in u of an independent CDF, or else a refusal. */
@Execution(ExecutionMode.CONCURRENT)
class InverseTableTest {
    private static final List<String> AWKWARD = List.of(
            "gamma(shape=0.05)",
            "gamma(shape=1e6)",
            "beta(alpha=0.3,beta=2)",
            "beta(alpha=400,beta=3)",
            "student-t(df=0.5)",
            "weibull(shape=0.1)",
            "weibull(shape=200)",
            "lognormal(sdlog=8)",
            "pareto(shape=0.2)",
            "triangular(mode=0)",
            "triangular(mode=0.999999)",
            "f(df1=0.5,df2=0.7)",
            "inverse-gaussian(shape=0.001)",
            "normal(mean=1000,sd=0.1)",
            "mixture(of=uniform(max=1):uniform(min=5,max=6),weights=1:2)",
            "mixture(of=normal:normal(mean=3,sd=1e-4),weights=1:1e-7)",
            "truncated(of=cauchy,min=-3,max=1e9)");

    static Stream<String> usual() {
        return Stream.concat(
                Core.samplers().filter(spec -> spec.contains("=table")),
                AWKWARD.stream().map(InverseTableTest::byTable));
    }

    static Stream<String> atLimits() {
        return DistributionFitTest.limits().stream()
                .filter(spec -> Distributions.SCALARS.get(spec.name()).group() == Family.Group.CONTINUOUS)
                .map(spec -> byTable(spec.toString()));
    }

    private static String byTable(String spec) {
        return spec.replaceFirst("\\)$", ",method=table)");
    }

    @ParameterizedTest
    @MethodSource("usual")
    void keepsItsPromise(String spec) {
        Variate variate = Core.variate(spec);
        // The oracle for von Mises's law is a midpoint rule, which is too slow and too rough for this.
        check(variate, spec.startsWith("von-mises") ? law(variate)::cdf : Oracles.cdf(variate));
    }

    /** Here the oracles have lost digits, so the law's own CDF stands in. DistributionFitTest holds that to them. */
    @ParameterizedTest
    @MethodSource("atLimits")
    void keepsItOrRefusesAtTheLimits(String spec) {
        Variate variate;
        try {
            variate = Core.variate(spec);
        } catch (BadInputException e) {
            assertThat(e)
                    .hasMessageContaining("table cannot keep within 1e-10")
                    .hasMessageContaining("method=inversion");
            return;
        }
        check(variate, law(variate)::cdf);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "beta(alpha=2,beta=0.1)",
                "gamma(shape=0.001)",
                "normal(mean=1e9,sd=0.001)",
                "truncated(of=poisson(mean=3),min=1)"
            })
    void refusesWhereItCannotHold(String spec) {
        assertThatThrownBy(() -> Core.variate(byTable(spec))).hasMessageContaining("method=inversion");
    }

    private static Law law(Variate variate) {
        return variate.distribution().law().orElseThrow();
    }

    private static void check(Variate variate, DoubleUnaryOperator cdf) {
        double[] u = new SplittableRandom(1)
                .doubles(4000)
                .flatMap(x ->
                        DoubleStream.of(x, Math.pow(2, -53 * x), 1 - Math.pow(2, -52 * x), Math.rint(512 * x) / 512))
                .map(x -> Math.floor(x * 0x1p53) * 0x1p-53)
                .flatMap(x -> DoubleStream.of(x - 0x1p-53, x))
                .filter(x -> x >= 0 && x < 1)
                .sorted()
                .toArray();
        double[] x = u.clone();
        law(variate).quantiles(x, x.length);
        assertThat(x).isSorted();
        assertThat(IntStream.range(0, u.length)
                        .mapToDouble(i -> Math.abs(cdf.applyAsDouble(x[i]) - u[i]))
                        .max()
                        .orElseThrow())
                .isLessThan(1e-10);
    }
}
