package dev.wellspring.stats;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.variate.Law;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Counts in equal bins. As in NumPy, a bin holds its lower edge, and the last holds its upper edge too. */
public final class Histogram {
    private final double[] edges;

    /** Those below, each bin, and those above. */
    private final long[] counts;

    public Histogram(double min, double max, int bins) {
        // In decimal, so that the third of ten edges from 0 to 1 is 0.3, and not the double above it.
        BigDecimal low = BigDecimal.valueOf(min);
        BigDecimal range = BigDecimal.valueOf(max).subtract(low);
        edges = IntStream.rangeClosed(0, bins)
                .mapToDouble(i -> i == bins
                        ? max
                        : low.add(range.multiply(BigDecimal.valueOf(i))
                                        .divide(BigDecimal.valueOf(bins), MathContext.DECIMAL128))
                                .doubleValue())
                .toArray();
        if (IntStream.range(0, bins).anyMatch(i -> !(edges[i] < edges[i + 1]))) {
            throw new BadInputException(
                    "max", "must be above min, by enough for " + bins + " bins to have different edges.");
        }
        counts = new long[bins + 2];
    }

    /** Counts the values from one place on, in steps. */
    public void add(double[] values, int from, int count, int step) {
        int bins = edges.length - 1;
        double min = edges[0];
        double max = edges[bins];
        double scale = bins / (max - min);
        for (int i = from; i < count; i += step) {
            double x = values[i];
            counts[x < min ? 0 : x > max ? bins + 1 : 1 + binOf(x, Math.min(bins - 1, (int) ((x - min) * scale)))]++;
        }
    }

    public synchronized void add(Histogram other) {
        Arrays.setAll(counts, i -> counts[i] + other.counts[i]);
    }

    public double[] edges() {
        return edges;
    }

    public long[] counts() {
        return Arrays.copyOfRange(counts, 1, counts.length - 1);
    }

    public long below() {
        return counts[0];
    }

    public long above() {
        return counts[counts.length - 1];
    }

    /** What so many values of a law should give: below, in each bin, and above. */
    public double[] expected(Law law, long count, Budget budget) {
        double[] expected = new double[counts.length];
        double before = 0;
        for (int i = 0; i < expected.length; i++) {
            budget.check();
            // A value on an edge belongs to the bin above, which matters only where single values have a chance.
            boolean open = i < edges.length - 1 && (law.isDiscrete() || law.isMixed());
            double upTo = i == edges.length ? 1 : law.cdf(open ? Math.nextDown(edges[i]) : edges[i]);
            expected[i] = (double) count * Math.max(0, upTo - before);
            before = upTo;
        }
        return expected;
    }

    /** The edges decide, since the guess is rounded. */
    private int binOf(double x, int guess) {
        int bin = guess;
        while (x < edges[bin]) {
            bin--;
        }
        while (bin < edges.length - 2 && x >= edges[bin + 1]) {
            bin++;
        }
        return bin;
    }
}
