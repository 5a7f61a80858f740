package dev.wellspring.stats.entropy;

import java.util.Arrays;

/**
 * How well a predictor did, and the entropy that follows: the last steps of sections 6.3.7 to 6.3.10.
 *
 * @param hits a bit for each place, the first in the lowest bit of the first long
 */
record Predictions(long[] hits, int tried, int kinds) {
    private static final double LEVEL = 0.99;

    /** NaN for too few samples. */
    double entropy() {
        if (tried < 2) {
            return Double.NaN;
        }
        long right = Arrays.stream(hits).map(Long::bitCount).sum();
        double overall = right == 0
                ? 1 - StrictMath.pow(1 - LEVEL, 1.0 / tried)
                : Confidence.upper((double) right / tried, tried);
        int run = longestRun() + 1;
        return Confidence.bits(Confidence.greatest(
                Math.max(overall, 1.0 / kinds), p -> logChanceOfNoRun(p, run) > StrictMath.log(LEVEL)));
    }

    private int longestRun() {
        int longest = 0;
        int current = 0;
        for (long block : hits) {
            current += Long.numberOfTrailingZeros(~block);
            longest = Math.max(longest, current);
            if (block != -1) {
                int inside = 0;
                for (long rest = block; rest != 0; rest &= rest << 1) {
                    inside++;
                }
                longest = Math.max(longest, inside);
                current = Long.numberOfLeadingZeros(~block);
            }
        }
        return longest;
    }

    /** Feller, An Introduction to Probability Theory, volume 1, section XIII.7. The root is found less 1, which keeps its digits. */
    private double logChanceOfNoRun(double p, int run) {
        double q = 1 - p;
        double excess = 0;
        for (int step = 0; step < 66; step++) {
            excess = q * StrictMath.exp(run * StrictMath.log(p) + (run + 1.0) * StrictMath.log1p(excess));
        }
        return StrictMath.log(q - p * excess)
                - StrictMath.log((1 - run * excess) * q)
                - (tried + 1.0) * StrictMath.log1p(excess);
    }
}
