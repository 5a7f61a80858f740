package dev.wellspring.stats.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One long run as a few batches whose means are nearly independent.
 *
 * @param isTooShort even the longest batches are correlated, or the warm-up took as much as it may
 */
record BatchMeans(int warmUp, double[] means, boolean isTooShort) {
    private static final int[] COUNTS = {20, 10, 5};

    /** Correlation is looked for among batches this many times shorter, since a few batches could not show it. */
    private static final int FINER = 8;

    static BatchMeans of(double[] values) {
        int warmUp = warmUp(values);
        int left = values.length - warmUp;
        for (int count : COUNTS) {
            if (left >= FINER * count && dependence(means(values, warmUp, FINER * count)) < 2) {
                return new BatchMeans(warmUp + left % count, means(values, warmUp, count), false);
            }
        }
        int fewest = COUNTS[COUNTS.length - 1];
        return new BatchMeans(
                warmUp + left % fewest,
                means(values, warmUp, fewest),
                left < 20 * fewest
                        || dependence(means(values, warmUp, 4 * fewest)) > 1.5
                        || 2 * warmUp + 10 >= values.length);
    }

    /** The correlation of successive values, in standard errors. */
    static double dependence(double[] values) {
        return (OrderChecks.correlation(OrderChecks.centred(values), 1) + 1.0 / values.length)
                * Math.sqrt(values.length);
    }

    /** Equal batches, which leave the odd values out at the start. */
    private static double[] means(double[] values, int warmUp, int count) {
        int size = (values.length - warmUp) / count;
        int first = values.length - size * count;
        return IntStream.range(0, count)
                .mapToDouble(batch -> Arrays.stream(values, first + batch * size, first + (batch + 1) * size)
                        .average()
                        .orElseThrow())
                .toArray();
    }

    /**
     * The cut that gives the rest the least standard error, by MSER-5: White, Cobb and Spratt, Winter Simulation Conference (2000).
     * That rule also cuts a busy spell that is no warm-up, so beyond the first tenth a cut must gain much.
     */
    private static int warmUp(double[] values) {
        double[] fives = OrderChecks.centred(means(values, 0, values.length / 5));
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        double sum = 0;
        double squares = 0;
        for (int cut = fives.length - 1; cut >= 0; cut--) {
            sum += fives[cut];
            squares += fives[cut] * fives[cut];
            double left = (double) fives.length - cut;
            double error = (squares - sum * sum / left) / (left * left) * (10 * cut > fives.length ? 4 : 1);
            if (2 * cut <= fives.length && error <= least) {
                least = error;
                best = cut;
            }
        }
        return 5 * best;
    }
}
