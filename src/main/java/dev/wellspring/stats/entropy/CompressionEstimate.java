package dev.wellspring.stats.entropy;

import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.spec.CurrentBudget;
import java.util.stream.IntStream;

/**
 * Section 6.3.4, after Maurer's universal test: how far back each block of six bits was last seen.
 *
 * @param dictionary how many blocks are read before any is counted
 */
record CompressionEstimate(int dictionary) {
    static final CompressionEstimate STANDARD = new CompressionEstimate(1000);

    private static final int BLOCK_BITS = 6;
    private static final int KINDS = 1 << BLOCK_BITS;

    /** The distances are correlated, which shrinks the deviation of their mean by this factor. */
    private static final double CORRECTION = 0.5907;

    private static final double NEGLIGIBLE = 1e-22;
    private static final double[] SMALL_LOGS = IntStream.range(0, 1 << 14)
            .mapToDouble(CompressionEstimate::exactLog2)
            .toArray();

    /** NaN for too few bits. */
    double of(Samples bits) {
        int blocks = bits.length() / BLOCK_BITS;
        double counted = blocks - dictionary;
        if (counted < 2) {
            return Double.NaN;
        }
        int[] lastSeen = new int[KINDS];
        double sum = 0;
        double squares = 0;
        for (int place = 1; place <= blocks; place++) {
            int block = 0;
            for (int i = (place - 1) * BLOCK_BITS; i < place * BLOCK_BITS; i++) {
                block = block << 1 | bits.at(i);
            }
            double log = place > dictionary ? log2(place - lastSeen[block]) : 0;
            sum += log;
            squares += log * log;
            lastSeen[block] = place;
        }
        double mean = sum / counted;
        double lower = mean
                - Confidence.Z * CORRECTION * Math.sqrt(Math.max(0, squares / (counted - 1) - mean * mean) / counted);
        return Confidence.bits(Confidence.greatest(
                        1.0 / KINDS,
                        p -> (share(p, blocks) + (KINDS - 1) * share((1 - p) / (KINDS - 1), blocks)) / counted > lower))
                / BLOCK_BITS;
    }

    /** The standard's G, times the count: what a block of this chance adds to the sum. Its double sum is taken by distance. */
    private double share(double chance, int blocks) {
        double sum = 0;
        double absent = 1;
        for (int distance = 1; distance <= blocks && absent > NEGLIGIBLE; distance++) {
            sum += log2(distance)
                    * absent
                    * (chance * (blocks - Math.max(distance, dictionary)) + (distance > dictionary ? 1 : 0));
            absent *= 1 - chance;
            CurrentBudget.step();
        }
        return chance * sum;
    }

    private static double log2(int distance) {
        return distance < SMALL_LOGS.length ? SMALL_LOGS[distance] : exactLog2(distance);
    }

    private static double exactLog2(int distance) {
        return distance == 0 ? 0 : Elementary.log(distance) / StrictMath.log(2);
    }
}
