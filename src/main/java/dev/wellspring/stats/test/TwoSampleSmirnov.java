package dev.wellspring.stats.test;

import dev.wellspring.core.spec.Budget;
import java.util.Arrays;
import java.util.List;

/** The greatest distance between two empirical CDFs, and its law. */
public final class TwoSampleSmirnov {
    /** The longest sample for which the p-value is exact. */
    private static final int EXACT = 10_000;

    private final int n;
    private final int m;
    private final Budget budget;

    private TwoSampleSmirnov(int n, int m, Budget budget) {
        this.n = n;
        this.m = m;
        this.budget = budget;
    }

    /** Sorts both arrays. Distances are counted in whole units of 1 / (n m). */
    public static TestStatistic test(double[] x, double[] y, Budget budget) {
        Arrays.sort(x);
        Arrays.sort(y);
        long above = 0;
        long below = 0;
        double location = Math.min(x[0], y[0]);
        boolean ties = false;
        for (int i = 0, j = 0; i < x.length && j < y.length; ) {
            double at = Math.min(x[i], y[j]);
            ties |= x[i] == y[j];
            while (i < x.length && x[i] == at) {
                i++;
            }
            while (j < y.length && y[j] == at) {
                j++;
            }
            long distance = (long) i * y.length - (long) j * x.length;
            location = Math.abs(distance) > Math.max(above, below) ? at : location;
            above = Math.max(above, distance);
            below = Math.max(below, -distance);
        }
        TwoSampleSmirnov law = new TwoSampleSmirnov(x.length, y.length, budget);
        double unit = 1.0 / x.length / y.length;
        List<String> warnings = TestStatistic.ifSmall(Math.min(x.length, y.length), 10);
        if (ties) {
            warnings.add("Some values are in both samples. The p-value assumes no ties, which make it too large.");
        }
        return new TestStatistic(
                (double) Math.max(above, below) * unit,
                law.tail(Math.max(above, below)),
                alpha -> (double) law.critical(alpha) * unit,
                false,
                TestStatistic.fields(
                        "dPlus",
                        (double) above * unit,
                        "dMinus",
                        (double) below * unit,
                        "location",
                        location,
                        "sizes",
                        List.of(x.length, y.length)),
                warnings);
    }

    /** The least distance that is rejected. */
    private long critical(double alpha) {
        double pairs = (double) n * m;
        long low = 0;
        long high = (long) (pairs * Math.min(1, 2 * Math.sqrt(Math.log(2 / alpha) / 2 * (n + m) / pairs)));
        while (high - low > Math.max(1, high >> 20)) {
            long middle = (low + high) / 2;
            if (tail(middle) <= alpha) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    /**
     * The share of the ways to merge the samples that reach a distance, by the recurrence of Viehmann, "Numerically more
     * stable computation of the p-values for the two-sample Kolmogorov-Smirnov test" (2021). Only a band is computed.
     */
    private double tail(long distance) {
        double pairs = (double) n * m;
        if (Math.max(n, m) > EXACT) {
            return NullLaws.kolmogorov((double) distance / pairs, (int) Math.max(1, Math.rint(pairs / (n + m))));
        }
        double[] reached = new double[m + 1];
        Arrays.fill(reached, 1);
        for (int i = 0, first = 0; i <= n && distance > 0; i++) {
            budget.check();
            for (; first <= m && (long) i * m - (long) first * n >= distance; first++) {
                reached[first] = 1;
            }
            for (int j = first; j <= m && (long) j * n - (long) i * m < distance; j++) {
                reached[j] = i + j == 0 ? 0 : (i * reached[j] + (j == 0 ? 0 : j * reached[j - 1])) / (i + j);
            }
        }
        return Math.min(1, reached[m]);
    }
}
