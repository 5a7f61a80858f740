package dev.wellspring.stats.battery.crush;

import static dev.wellspring.stats.battery.crush.CrushFamily.MAX_COUNT;
import static dev.wellspring.stats.battery.crush.CrushFamily.ONCE;
import static dev.wellspring.stats.battery.crush.CrushFamily.R;
import static dev.wellspring.stats.battery.crush.CrushFamily.size;

import dev.wellspring.core.spec.Arguments;
import java.util.stream.IntStream;

/** Ugrin-Sparac, "Stochastic investigations of pseudo-random number generators", Computing 46 (1991). */
final class SumCollector {
    static final CrushFamily FAMILY = new CrushFamily(
            "sum-collector",
            "How many values it takes for their sum to pass 10.",
            SumCollector::trial,
            ONCE,
            size("n", "How many sums.", 1, MAX_COUNT, 10_000),
            R);

    private static final int THRESHOLD = 10;
    private static final long SCALED_THRESHOLD = (long) THRESHOLD << Integer.SIZE;
    private static final int LAST_CLASS = 50;
    private static final int LONGEST_SUM = 1000;
    /** All but one sum in 250 pass the threshold within this many values. */
    private static final int WINDOW = 28;

    private final long[] counts;
    private long sumsLeft;
    // The unfinished sum, and how many values it has.
    private long sum;
    private int length;

    private SumCollector(long[] counts, long sums) {
        this.counts = counts;
        sumsLeft = sums;
    }

    private static PreparedTest trial(Arguments arguments) {
        long n = arguments.whole("n");
        BitField field = BitField.fraction(arguments);
        Frequencies frequencies = new Frequencies(n, LAST_CLASS, SumCollector::chanceOfClass);
        return PreparedTest.of(0, (double) n * (2 * THRESHOLD + 2.0 / 3), words -> {
            long[] counts = frequencies.newCounts();
            return new SumCollector(counts, n).read(words, field)
                    ? NullDistributions.chiSquare("SumCollector", frequencies.statistic(counts), frequencies.degrees())
                    : NullDistributions.stopped(
                            "SumCollector", LONGEST_SUM + " values did not add up to " + THRESHOLD + ".");
        });
    }

    private static double chanceOfClass(int j) {
        if (j == LAST_CLASS) {
            return 1
                    - IntStream.range(0, LAST_CLASS)
                            .mapToDouble(SumCollector::chanceOfClass)
                            .sum();
        }
        return j < THRESHOLD ? 0 : new IrwinHall(j).cdf(THRESHOLD) - new IrwinHall(j + 1).cdf(THRESHOLD);
    }

    /** False if a sum took too many values. */
    private boolean read(Words words, BitField field) {
        int[] values = new int[Words.BLOCK];
        while (sumsLeft > 0 && length < LONGEST_SUM) {
            int count = words.peek(field, values);
            int at = 0;
            while (at < count && sumsLeft > 0) {
                at = length == 0 ? countShortSums(values, at, count) : at;
                for (; at < count && sumsLeft > 0 && sum <= SCALED_THRESHOLD; length++) {
                    sum += Integer.toUnsignedLong(values[at++]);
                }
                if (sum > SCALED_THRESHOLD) {
                    if (length > LONGEST_SUM) {
                        return false;
                    }
                    counts[Math.min(length - 1, LAST_CLASS)]++;
                    sumsLeft--;
                    sum = 0;
                    length = 0;
                }
            }
            words.skip(at);
        }
        return sumsLeft == 0;
    }

    /** Counts sums until one needs more than a window, or the block has no whole window left. Returns where it stopped. */
    private int countShortSums(int[] values, int from, int count) {
        int at = from;
        for (; at + WINDOW <= count && sumsLeft > 0; sumsLeft--) {
            int below = partialSumsBelowThreshold(values, at);
            if (below == WINDOW) {
                break;
            }
            counts[below]++;
            at += below + 1;
        }
        return at;
    }

    /** It adds up the whole window, which is quicker than a branch that cannot be predicted. */
    private static int partialSumsBelowThreshold(int[] values, int from) {
        long excess = -SCALED_THRESHOLD - 1;
        for (int i = 0; i < THRESHOLD; i++) {
            excess += Integer.toUnsignedLong(values[from + i]);
        }
        long below = THRESHOLD;
        for (int i = THRESHOLD; i < WINDOW; i++) {
            excess += Integer.toUnsignedLong(values[from + i]);
            below += excess >>> 63;
        }
        return (int) below;
    }
}
