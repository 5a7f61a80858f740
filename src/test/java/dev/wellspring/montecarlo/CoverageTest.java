package dev.wellspring.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.core.points.PointType;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.variate.continuous.Normal;
import dev.wellspring.support.Core;
import dev.wellspring.support.RunningService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How often intervals cover the truth, over seeded replications. With -Dtrials=1000 it writes the docs' table. */
@Tag("long")
class CoverageTest {
    private static final int TRIALS = Integer.getInteger("trials", 100);
    private static final List<PointType> SAMPLINGS =
            Arrays.asList(null, PointType.SOBOL, PointType.HALTON, PointType.LATIN_HYPERCUBE);

    /** x and y are on [0, 1], and z is normal. NaN stands for an integral that diverges. */
    private record Case(String integrand, double truth, int count, boolean wellBehaved) {}

    private static final List<Case> CASES = List.of(
            new Case("exp(x+y)", Math.pow(Math.E - 1, 2), 1024, true),
            new Case("4*(x^2+y^2<=1)", Math.PI, 4096, true),
            new Case("x>0.3", 0.7, 1024, true),
            new Case("sin(20*x)", (1 - Math.cos(20)) / 20, 1024, true),
            new Case("log(x)", -1, 4096, true),
            new Case("max(z,0)", 1 / Math.sqrt(2 * Math.PI), 4096, true),
            new Case("x>0.9999", 1e-4, 1024, false),
            new Case("x>0.99", 0.01, 1024, false),
            new Case("x+1000*(y>0.9999)", 0.6, 1024, false),
            new Case("x^(-0.6)", 2.5, 16_384, false),
            new Case("x^(-0.9)", 10, 16_384, false),
            new Case("1/x", Double.NaN, 4096, false),
            new Case("1/(x-0.5)", Double.NaN, 4096, false),
            new Case("exp(-1e7*(x-0.3)^2)", Math.sqrt(Math.PI / 1e7), 1024, false),
            new Case("exp(3*z)", Math.exp(4.5), 4096, false));

    @Test
    void anIntervalCoversOrCarriesAWarning() throws IOException {
        StringBuilder table = new StringBuilder();
        SoftAssertions softly = new SoftAssertions();
        double slack = 3 * Math.sqrt(0.05 * 0.95 / TRIALS);
        for (Case each : CASES) {
            table.append("| `").append(each.integrand).append("` | ").append(each.count);
            for (PointType points : SAMPLINGS) {
                List<Estimate> estimates = IntStream.range(0, TRIALS)
                        .parallel()
                        .mapToObj(trial -> estimate(each, points, trial))
                        .toList();
                Predicate<Estimate> covers = estimate -> estimate.result().confidenceInterval()[0] <= each.truth
                        && each.truth <= estimate.result().confidenceInterval()[1];
                Predicate<Estimate> warns = estimate -> !estimate.warnings().isEmpty();
                table.append(String.format(
                        Locale.ROOT, " | %.1f, %.1f", 100 * share(estimates, covers), 100 * share(estimates, warns)));
                String name = each.integrand + " by " + points;
                softly.assertThat(share(estimates, each.wellBehaved ? covers : covers.or(warns)))
                        .as(name)
                        .isGreaterThan(0.92 - slack);
                softly.assertThat(each.wellBehaved ? share(estimates, warns) : 0)
                        .as("warnings for " + name)
                        .isLessThan(0.025);
            }
            table.append(" |\n");
        }
        Files.writeString(Path.of("target/coverage.md"), table);
        softly.assertAll();
    }

    /** The same step or rare event, however it is written. y is on [0, 1]. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "y|y<0.501|uniform|0.1255005",
                "y|y<0.9995|uniform|0.499500125",
                "x+y||bernoulli(p=0.251)|0.751",
                "y+1000*x||bernoulli(p=0.0002)|0.7",
                "x||discrete(values=1:2:1000,probabilities=0.5:0.4998:0.0002)|1.6996",
                "x||mixture(of=normal:normal(mean=-1000),weights=9998:2)|-0.2",
                "x+1e6*max(y-0.9995,0)||uniform|0.625",
                "x+1000*floor(y+0.0002)||uniform|0.7",
                "x+round(y+0.001)||uniform|1.001"
            })
    void aStepOrARareEventIsCoveredOrNamed(String integrand, String region, String law, double truth) {
        List<Integral.Bound> bounds =
                List.of(new Integral.Bound("x", 0, 1, Core.variate(law).inverse("law")), new Integral.Bound("y", 0, 1));
        for (PointType points : SAMPLINGS) {
            assertThat(IntStream.range(0, 100)
                            .mapToObj(trial -> new Integrator(
                                            Integral.parse(integrand, region, bounds, false),
                                            Core.address("philox4x64", "1", "replication", "" + trial),
                                            new SamplingDesign(1024, points, points == null ? 1 : 16, 0.95, 0, 0),
                                            Budget.UNLIMITED)
                                    .estimate(1))
                            .filter(estimate -> estimate.warnings().isEmpty())
                            .map(estimate -> estimate.result().confidenceInterval())
                            .filter(ends -> truth < ends[0] || truth > ends[1])
                            .count())
                    .as("silent misses by %s", points)
                    .isLessThan(15);
        }
    }

    @Test
    void aPeriodThatIsUsedUpIsNamed() {
        assertThat(RunningService.shared()
                        .client()
                        .post(
                                "/v1/integrals?seed=1&generator=lcg(a=5,c=1,m=16)",
                                "{'integrand':'x','bounds':[{'variable':'x','min':0,'max':1}]}")
                        .ok()
                        .at("/warnings/0")
                        .asString())
                .contains("period is used up", "16 outputs");
    }

    private static double share(List<Estimate> estimates, Predicate<Estimate> condition) {
        return (double) estimates.stream().filter(condition).count() / estimates.size();
    }

    private static Estimate estimate(Case each, PointType points, int trial) {
        List<Integral.Bound> bounds = each.integrand.contains("z")
                ? List.of(new Integral.Bound("z", 0, 1, Normal.STANDARD))
                : List.of(new Integral.Bound("x", 0, 1), new Integral.Bound("y", 0, 1));
        return new Integrator(
                        Integral.parse(each.integrand, null, bounds, false),
                        Core.address("philox4x64", "1", "replication", "" + trial),
                        new SamplingDesign(each.count, points, points == null ? 1 : 16, 0.95, 0, 0),
                        Budget.UNLIMITED)
                .estimate(1);
    }
}
