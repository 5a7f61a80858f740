package dev.wellspring.quality.battery.crush;

import dev.wellspring.quality.BucketSort;
import dev.wellspring.quality.Classes;
import dev.wellspring.quality.battery.Outcome;
import dev.wellspring.quality.empirical.EdfTests;
import dev.wellspring.quality.empirical.FarTails;
import java.util.List;
import org.apache.commons.statistics.distribution.PoissonDistribution;

/** The tests of SmallCrush that sort.  */
final class SortingTests {
    private static final int N = 5_000_000;

    static final long BYTES = 20L * N;

    private final long[] keys = new long[N];
    private final long[] scratch = new long[N];

    /** Marsaglia's test: repeats among the spacings of n points in 2^60 cells. */
    Outcome birthdaySpacings(Words words) {
        fillCells(words, 30);
        long wrapAround = (1L << 60) - keys[N - 1] + keys[0];
        for (int i = 0; i < N - 1; i++) {
            keys[i] = keys[i + 1] - keys[i];
        }
        keys[N - 1] = wrapAround;
        // The spacings are exponential with a mean near 2^38.
        BucketSort.sort(keys, scratch, spacing -> (int) Math.min(Integer.MAX_VALUE, spacing >>> 10));
        return poisson("BirthdaySpacings", repeats(), Math.pow(N, 3) / 0x1p62);
    }

    Outcome collision(Words words) {
        fillCells(words, 16);
        return poisson("Collision", repeats(), N + 0x1p32 * Math.expm1(N * Math.log1p(-0x1p-32)));
    }

    List<Outcome> maximumOfT(Words words) {
        long[] powers = new long[2_000_000];
        long[] counts = new long[100_000];
        for (int i = 0; i < powers.length; i++) {
            long largest = 0;
            for (int j = 0; j < 6; j++) {
                largest = Math.max(largest, Integer.toUnsignedLong(words.next()));
            }
            double v = Math.pow((double) largest * 0x1p-32, 6);
            counts[(int) (v * counts.length)]++;
            powers[i] = Double.doubleToRawLongBits(v);
        }
        BucketSort.sort(powers, scratch, BucketSort::rankOfUniform);
        double aSquared = EdfTests.aSquared(
                i -> Math.max(0x1p-53, Double.longBitsToDouble(powers[i])), powers.length, new FarTails());
        return List.of(
                SmallCrush.chiSquare("MaxOft", Classes.equal(counts)),
                Outcome.twoSided("MaxOft AD", aSquared, TabulatedAndersonDarling.cdf(aSquared, powers.length)));
    }

    /** Sorts the cells of points in a square with that many bits to a side. */
    private void fillCells(Words words, int bits) {
        for (int i = 0; i < N; i++) {
            keys[i] = (long) words.bits(0, bits) << bits | words.bits(0, bits);
        }
        int excess = 2 * bits - BucketSort.RANK_BITS;
        BucketSort.sort(keys, scratch, cell -> (int) (cell >>> excess));
    }

    private int repeats() {
        int repeats = 0;
        for (int i = 1; i < N; i++) {
            repeats += keys[i] == keys[i - 1] ? 1 : 0;
        }
        return repeats;
    }

    /** TestU01's p-value for a discrete statistic: the right tail if that is smaller, else one less the left. */
    private static Outcome poisson(String name, int count, double mean) {
        PoissonDistribution law = PoissonDistribution.of(mean);
        double left = law.cumulativeProbability(count);
        double right = law.survivalProbability(count - 1);
        return Outcome.twoSided(name, count, right < left ? right : left > 0.5 ? 0.5 : 1 - left);
    }
}
