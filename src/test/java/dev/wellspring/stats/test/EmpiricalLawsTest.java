package dev.wellspring.stats.test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.support.Core;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.inference.AlternativeHypothesis;
import org.apache.commons.statistics.inference.KolmogorovSmirnovTest;
import org.apache.commons.statistics.inference.PValueMethod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The laws behind p-values and critical values, where a fault would hardly move the rate of rejection. */
class EmpiricalLawsTest {
    private static double[] uniforms(int seed, int count) {
        return new SplittableRandom(seed).doubles(count).toArray();
    }

    @ParameterizedTest
    @CsvSource({"3,4", "7,30", "25,25", "90,41"})
    void twoSamplesAgreeWithCommonsStatistics(int n, int m) {
        KolmogorovSmirnovTest oracle = KolmogorovSmirnovTest.withDefaults().with(PValueMethod.EXACT);
        double[] x = uniforms(n, n);
        double[] y =
                Arrays.stream(uniforms(100 + m, m)).map(u -> Math.pow(u, 0.6)).toArray();

        TestStatistic found = TwoSampleSmirnov.test(x.clone(), y.clone(), Budget.UNLIMITED);

        assertThat(found.statistic()).isCloseTo(oracle.statistic(x, y), within(1e-12));
        assertThat(found.pValue()).isCloseTo(oracle.test(x, y).getPValue(), within(1e-10));
        assertThat((double) found.details().get("dPlus"))
                .isCloseTo(oracle.with(AlternativeHypothesis.GREATER_THAN).statistic(x, y), within(1e-12));
        assertThat((double) found.details().get("dMinus"))
                .isCloseTo(oracle.with(AlternativeHypothesis.LESS_THAN).statistic(x, y), within(1e-12));
        assertThat(found.critical().applyAsDouble(found.pValue() * 1.0001))
                .isLessThanOrEqualTo(found.statistic() + 1e-9);
        assertThat(found.critical().applyAsDouble(found.pValue() * 0.9999)).isGreaterThan(found.statistic());
    }

    static Stream<String> tests() {
        return EmpiricalTests.ALL.all().stream().map(EmpiricalTest::id).filter(id -> !id.equals("collision"));
    }

    /** At the level of its own p-value, a statistic lies on the critical value. */
    @ParameterizedTest
    @MethodSource("tests")
    void theCriticalValueInvertsThePValue(String id) {
        EmpiricalTest test = EmpiricalTests.ALL.get(id);
        TestStatistic found = test.run(Core.data(uniforms(5, 5000)), new Arguments(Map.of(), test.parameters()));
        assertThat(found.critical().applyAsDouble(found.pValue()))
                .isCloseTo(Math.abs(found.statistic()), withinPercentage(1e-3));
    }

    /** Simulated samples of eight, against the corrections for small samples. */
    @Test
    void smallSamplesFollowTheirSimulatedLaws() {
        SplittableRandom random = new SplittableRandom(1);
        int n = 8;
        double[][] samples = Stream.generate(() -> random.doubles(n).sorted().toArray())
                .limit(400_000)
                .toArray(double[][]::new);
        double[] aSquared = Arrays.stream(samples)
                .mapToDouble(u -> -n
                        - IntStream.range(0, n)
                                        .mapToDouble(i -> (2 * i + 1) * Math.log(u[i] * (1 - u[n - 1 - i])))
                                        .sum()
                                / n)
                .sorted()
                .toArray();
        double[] wSquared = Arrays.stream(samples)
                .mapToDouble(u -> 1.0 / 12 / n
                        + IntStream.range(0, n)
                                .mapToDouble(i -> Math.pow(u[i] - (i + 0.5) / n, 2))
                                .sum())
                .sorted()
                .toArray();
        for (double tail : new double[] {0.99, 0.95, 0.8, 0.5, 0.25, 0.1, 0.01}) {
            int rank = (int) ((1 - tail) * samples.length);
            double error = 4 * Math.sqrt(tail * (1 - tail) / samples.length);
            assertThat(NullLaws.andersonDarling(aSquared[rank], n)).isCloseTo(tail, within(error));
            assertThat(NullLaws.cramerVonMises(wSquared[rank], n)).isCloseTo(tail, within(error + 5e-4));
        }
    }
}
