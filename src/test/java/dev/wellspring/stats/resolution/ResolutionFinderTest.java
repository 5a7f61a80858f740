package dev.wellspring.stats.resolution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.core.spec.Budget;
import dev.wellspring.support.Core;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The resolution is found however the values were printed, and none is invented. */
class ResolutionFinderTest {
    private static double printed(String format, double x) {
        return Double.parseDouble(String.format(Locale.ROOT, format, x));
    }

    private static org.junit.jupiter.params.provider.Arguments row(String label, DoubleUnaryOperator ofUniform) {
        return org.junit.jupiter.params.provider.Arguments.of(label, ofUniform);
    }

    static Stream<org.junit.jupiter.params.provider.Arguments> recordings() {
        return Stream.of(
                row("none", u -> u),
                row("none", u -> 1e-12 * u),
                row("none", u -> 1e9 + 1e4 * u),
                row("none", u -> 0.5),
                row("0.1", u -> printed("%.1f", -2 * Math.log(u))),
                row("0.1", u -> Math.rint(100 * u) * 0.1),
                row("0.1", u -> printed("%.1f", 86_400.3 + 30 * u) - 86_400.3),
                row("0.01", u -> (float) printed("%.2f", 50 * u)),
                row("0.000001", u -> printed("%f", u)),
                row("1", u -> Math.floor(-8 * Math.log(u))),
                row("1", Math::rint),
                row("5", u -> 5 * Math.rint(20 * u)),
                row("5", u -> 2.5 + 5 * Math.floor(20 * u)),
                row("0.25", u -> Math.rint(4 * u) / 4),
                row("2.54", u -> 2.54 * Math.rint(60 + 20 * u)),
                row("1/6", u -> Math.floor(6 * u) / 6),
                row("1/60", u -> printed("%.4f", Math.rint(-90 * Math.log(u)) / 60)),
                row("1/256", u -> Math.floor(256 * u) / 256),
                row("0.00390625", u -> (Math.floor(256 * u) + 0.5) / 256),
                row("1/255", u -> printed("%.4f", Math.floor(256 * u) / 255)),
                row("1/30269", u -> Math.floor(30269 * u) / 30269),
                row("1/32767", u -> printed("%f", Math.floor(32768 * u) / 32767)),
                row("1/32767", u -> (float) (Math.floor(32768 * u) / 32767)),
                row("1/16777216", u -> Math.floor(0x1p24 * u) / 0x1p24),
                row("1/16777216", u -> printed("%.9g", Math.floor(0x1p24 * u) / 0x1p24)),
                row("1/16777216", u -> printed("%.8f", Math.floor(0x1p24 * u) / 0x1p24)),
                row("1/16777216", u -> Double.parseDouble(Float.toString((float) (Math.floor(0x1p24 * u) / 0x1p24)))),
                row("1/2147483647", u -> Math.floor(2147483647 * u) / 2147483647),
                row("3 significant digits", u -> printed("%.3g", -20 * Math.log(u))),
                row("6 significant digits", u -> printed("%.6g", u)),
                row("float32", u -> (float) u),
                row("float32", u -> printed("%.9g", (float) Math.log(u))),
                row("float32", u -> Double.parseDouble(Float.toString((float) u))));
    }

    @ParameterizedTest
    @MethodSource("recordings")
    void findsTheResolution(String label, DoubleUnaryOperator ofUniform) {
        for (int n : new int[] {600, 20_000}) {
            assertThat(find(new SplittableRandom(n).doubles(n).map(ofUniform).toArray()))
                    .as("n = %d", n)
                    .isEqualTo(label);
        }
    }

    @Test
    void oneValueThatWasNotAmongThoseJudgedStillCounts() {
        double[] values = new SplittableRandom(1)
                .doubles(50_000)
                .map(u -> Math.rint(10 * u) / 10)
                .toArray();
        values[49_999] = 0.123;
        assertThat(find(values)).isEqualTo("0.001");
        assertThat(ResolutionFinder.prevailing(Core.list(values), Grid.ofDecimals(3)))
                .contains(Grid.ofDecimals(1));
    }

    @Test
    void noGridIsSeenInFewValues() {
        for (int seed = 0; seed < 2000; seed++) {
            assertThat(find(new SplittableRandom(seed)
                            .doubles(12)
                            .map(u -> Math.rint(1000 * u) / 1000)
                            .toArray()))
                    .isEqualTo("0.001");
        }
    }

    private static String find(double[] values) {
        return ResolutionFinder.find(Core.list(values), Budget.UNLIMITED)
                .map(Resolution::label)
                .orElse("none");
    }
}
