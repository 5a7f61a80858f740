package dev.wellspring.stats.test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wellspring.stats.BucketSort;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NullLawsTest {
    /** From SciPy 1.17's finite-sample Cramer-von Mises CDF. */
    @ParameterizedTest
    @CsvSource({
        "0.03,10,0.981547699",
        "0.2,10,0.269743619",
        "0.46,20,0.049360713",
        "0.1,200,0.585329760",
        "0.74,200,0.010114968",
        "1.5,5000,0.000172425"
    })
    void cramerVonMisesMatchesSciPy(double w, int n, double p) {
        assertThat(NullLaws.cramerVonMises(w, n)).isCloseTo(p, within(2e-7));
    }

    /** The limiting law's percentage points, from Marsaglia and Marsaglia (2004). */
    @ParameterizedTest
    @CsvSource({"1.9329578327,0.10", "2.492367,0.05", "3.878125,0.01"})
    void andersonDarlingMatchesPublishedPoints(double z, double p) {
        assertThat(NullLaws.andersonDarling(z, 1_000_000)).isCloseTo(p, within(2e-5));
    }

    @Test
    void tailsFallWithoutAJump() {
        for (int n : new int[] {5, 30, 1000}) {
            for (double x = 0.05; x < 12; x *= 1.01) {
                assertThat(NullLaws.andersonDarling(1.01 * x, n))
                        .isLessThanOrEqualTo(NullLaws.andersonDarling(x, n) + 1e-5)
                        .isPositive();
                assertThat(NullLaws.cramerVonMises(1.01 * x, n)).isLessThanOrEqualTo(NullLaws.cramerVonMises(x, n));
                assertThat(NullLaws.cramerVonMises(x, n) > 0).isEqualTo(x < n / 3.0);
            }
        }
    }

    @Test
    void bucketSortSortsSkewedAndTiedKeys() {
        for (DoubleUnaryOperator shape :
                List.<DoubleUnaryOperator>of(u -> u, u -> Math.pow(u, 30), u -> Math.rint(u * 7) / 7)) {
            long[] keys = new SplittableRandom(1)
                    .doubles(200_000)
                    .map(shape)
                    .mapToLong(Double::doubleToRawLongBits)
                    .toArray();
            long[] expected = Arrays.stream(keys).sorted().toArray();
            BucketSort.sortUniforms(keys, new long[keys.length]);
            assertThat(Arrays.equals(keys, expected)).isTrue();
        }
    }
}
