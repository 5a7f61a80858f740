package dev.wellspring.stats.test;

import dev.wellspring.stats.BucketSort;
import java.util.List;
import java.util.stream.IntStream;

/** Values from 0 to 1 in increasing order. */
public final class OrderStatistics {
    private static final int PLOTTED = 200;

    private final long[] bits;
    private final FarTails tails;
    private int size;

    OrderStatistics(TestData data) {
        if (data.size() > Integer.MAX_VALUE / 2) {
            throw data.refuse("is at most " + Integer.MAX_VALUE / 2 + " for a test that sorts its data.");
        }
        data.budget().reserve(2L * Long.BYTES * data.size());
        tails = data.tails();
        bits = new long[(int) data.size()];
        data.values().forEachBlock(this::append);
        BucketSort.sortUniforms(bits, new long[size]);
    }

    FarTails tails() {
        return tails;
    }

    int size() {
        return size;
    }

    double get(int i) {
        return Double.longBitsToDouble(bits[i]);
    }

    /** Some order statistics, evenly spaced in rank, each with the share of the data at or below it. */
    List<double[]> ecdf() {
        int points = Math.min(size, PLOTTED);
        return IntStream.rangeClosed(1, points)
                .map(i -> (int) ((long) i * size / points))
                .mapToObj(rank -> new double[] {get(rank - 1), (double) rank / size})
                .toList();
    }

    List<String> warnings() {
        int ties = 0;
        for (int i = 1; i < size; i++) {
            ties += bits[i] == bits[i - 1] ? 1 : 0;
        }
        List<String> warnings = TestStatistic.ifSmall(size, 10);
        if (ties > 0) {
            warnings.add(
                    "There are ties: " + ties
                            + " of the values repeat another. The p-value assumes a continuous law, so coarse rounding can lower it.");
        }
        return warnings;
    }

    private void append(double[] block, int count) {
        for (int i = 0; i < count; i++) {
            // Adding zero turns -0, whose bits would sort first and rank wrongly, into 0.
            bits[size + i] = Double.doubleToRawLongBits(block[i] + 0.0);
        }
        size += count;
    }
}
