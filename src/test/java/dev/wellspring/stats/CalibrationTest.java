package dev.wellspring.stats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.stats.battery.Outcome;
import dev.wellspring.stats.battery.Verdict;
import dev.wellspring.stats.battery.basic.Basic;
import dev.wellspring.stats.battery.nist.Bits;
import dev.wellspring.stats.battery.nist.NistSts;
import dev.wellspring.stats.test.ChiSquare;
import dev.wellspring.stats.test.EmpiricalTest;
import dev.wellspring.stats.test.EmpiricalTests;
import dev.wellspring.stats.test.TestStatistic;
import dev.wellspring.support.Core;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Good data are rejected as often as alpha says, and each test finds the defect that it exists for. */
@Execution(ExecutionMode.CONCURRENT)
@Tag("long")
class CalibrationTest {
    private static final int RUNS = 1000;

    private static Address substream(int index) {
        return Core.address("philox4x64", "2026", "substream", Integer.toString(index));
    }

    private static TestStatistic run(String test, double[] values) {
        EmpiricalTest declared = EmpiricalTests.ALL.get(test);
        return declared.run(Core.data(values), new Arguments(Map.of(), declared.parameters()));
    }

    static Stream<String> tests() {
        return EmpiricalTests.ALL.all().stream().map(EmpiricalTest::id);
    }

    /** 50 in 1,000, give or take three standard deviations; the collision count is discrete, so it falls a little short. */
    @ParameterizedTest
    @MethodSource("tests")
    void eachTestRejectsAtItsLevel(String test) {
        assertThat(IntStream.range(0, RUNS)
                        .filter(i ->
                                run(test, Core.uniforms(substream(i), 6000)).pValue() <= 0.05)
                        .count())
                .isBetween(29L, 71L);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "poisson(mean=3)",
                "integer(min=1,max=6)",
                "zipf(n=1000,exponent=1.5)",
                "discrete(values=0.5:1.5,weights=1:9)"
            })
    void discreteLawsAreNotRejectedTooOften(String spec) {
        assertThat(IntStream.range(0, RUNS)
                        .filter(i -> Core.examine(Core.values(substream(i), spec, 600), spec, false)
                                        .test(ChiSquare.TEST, new Arguments(Map.of(), ChiSquare.TEST.parameters()))
                                        .finding()
                                        .pValue()
                                <= 0.05)
                        .count())
                .isBetween(29L, 75L);
    }

    /** At most alpha, with the same margin: 71 in 1,000 at 0.05, and 4 at 0.001. */
    private static void holdsItsLevel(BiConsumer<Integer, Consumer<Outcome>> battery) {
        List<List<Outcome>> runs = IntStream.range(0, RUNS)
                .parallel()
                .<List<Outcome>>mapToObj(i -> {
                    List<Outcome> outcomes = new ArrayList<>();
                    battery.accept(i, outcomes::add);
                    return outcomes;
                })
                .toList();
        assertThat(runs.stream()
                        .filter(outcomes -> Verdict.of(outcomes, 0.05).rejected())
                        .count())
                .isLessThanOrEqualTo(71);
        assertThat(runs.stream()
                        .filter(outcomes -> Verdict.of(outcomes, 0.001).rejected())
                        .count())
                .isLessThanOrEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource({"10,0", "50,0", "1000,0", "10000,0", "1000,0.01", "10000,0.001"})
    void basicHoldsItsLevelOnShortAndRoundedData(int n, double step) {
        holdsItsLevel((i, report) -> Core.examine(
                        Arrays.stream(Core.uniforms(substream(i), n))
                                .map(u -> step == 0 ? u : Math.rint(u / step) / Math.rint(1 / step))
                                .toArray(),
                        null,
                        false)
                .battery(Basic::run)
                .tests()
                .accept(report));
    }

    @ParameterizedTest
    @ValueSource(ints = {1000, 40_000})
    void nistHoldsItsLevel(int n) {
        nistHoldsItsLevelOn(n);
    }

    static void nistHoldsItsLevelOn(int n) {
        holdsItsLevel((i, report) -> {
            Bits bits = new Bits(n, Budget.UNLIMITED);
            Arrays.stream(Core.outputs(substream(i), n / 32 + 1)).forEach(word -> bits.add(word >>> 32, 32));
            NistSts.PLAN.run(bits, Budget.UNLIMITED, report);
        });
    }

    @ParameterizedTest
    @MethodSource("tests")
    void eachTestFindsItsDefect(String test) {
        double[] u = Core.uniforms(substream(0), 30_000);
        IntToDoubleFunction spoilt = switch (test) {
            case "kolmogorov-smirnov", "cramer-von-mises", "mean" -> i -> Math.pow(u[i], 1.08);
            case "anderson-darling", "variance" -> i -> 0.015 + 0.97 * u[i];
            case "chi-square" -> i -> u[i] > 0.4 && u[i] < 0.42 ? u[i] + 0.1 : u[i];
            // Still uniform, but one value in ten repeats an earlier one.
            case "autocorrelation", "runs-above-below", "gap", "poker" -> i -> u[i % 10 == 9 ? i - 1 : i];
            case "ljung-box" -> i -> u[i % 10 == 9 ? i - 7 : i];
            case "runs-up-down" ->
                i -> i % 20 > 2
                        ? u[i]
                        : Arrays.stream(u, i - i % 20, i - i % 20 + 3).sorted().toArray()[i % 20];
            case "serial" -> i -> i % 8 == 1 ? (u[i - 1] * 7) % 1 : u[i];
            case "collision" -> i -> u[i % 27_000];
            default -> throw new AssertionError("No defect for " + test);
        };
        assertThat(run(test, u).pValue()).isGreaterThan(0.001);
        assertThat(run(test, IntStream.range(0, u.length).mapToDouble(spoilt).toArray())
                        .pValue())
                .isLessThan(1e-6);
    }
}
