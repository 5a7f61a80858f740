package dev.wellspring.stats.battery.crush;

import dev.wellspring.stats.battery.Outcome;

/** Values from 0 to 1, for the Anderson-Darling test. They are held as 63-bit fractions, which sort quickly. */
final class EdfSample {
    /** The lower bound applied to a value and to its complement before their logarithm is taken. */
    private static final double FLOOR = 0x1p-53;

    private final SortedKeys keys;
    private int size;

    EdfSample(int capacity) {
        keys = new SortedKeys(capacity);
    }

    /** A^2 of the values, with its upper tail. */
    static Outcome test(String name, double[] values) {
        EdfSample sample = new EdfSample(values.length);
        sample.add(values, values.length);
        double aSquared = sample.aSquared();
        double p = values.length == 1
                ? 2 * Math.min(values[0], 1 - values[0])
                : 1 - TabulatedAndersonDarling.cdf(aSquared, values.length);
        return Outcome.twoSided(name, aSquared, Math.max(0, Math.min(1, p)));
    }

    /** A two-level test. One replication gives the lower tail of its A^2; for several, their upper tails are tested. */
    Outcome twoLevels(String name, int repeats, Runnable fill) {
        double[] tails = new double[repeats];
        for (int i = 0; i < repeats; i++) {
            fill.run();
            double aSquared = aSquared();
            double below = TabulatedAndersonDarling.cdf(aSquared, keys.values.length);
            if (repeats == 1) {
                return Outcome.twoSided(name, aSquared, below);
            }
            tails[i] = 1 - below;
        }
        return test(name, tails);
    }

    void add(double[] values, int count) {
        long[] fractions = keys.values;
        for (int i = 0; i < count; i++) {
            fractions[size + i] = (long) (values[i] * 0x1p63);
        }
        size += count;
    }

    /** Computes A^2 of the full sample, and empties the sample. */
    double aSquared() {
        keys.sort(Long.SIZE - 1);
        size = 0;
        long[] sorted = keys.values;
        int n = sorted.length;
        double sum = 0;
        for (int i = 0; i < n; i++) {
            // Each value is paired with its mirror in rank, whose complement has the same weight, so one logarithm
            // serves both.
            double low = (double) sorted[i] * 0x1p-63;
            double high = 1 - (double) sorted[n - 1 - i] * 0x1p-63;
            double product = (low > FLOOR ? low : FLOOR) * (high > FLOOR ? high : FLOOR);
            // Each term takes its share of the leading -n, which keeps the sum small.
            sum += (2.0 * i + 1) / n * Math.log(product) + 1;
        }
        return -sum;
    }
}
