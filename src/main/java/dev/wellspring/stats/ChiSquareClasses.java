package dev.wellspring.stats;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Observed and expected counts by class, and Pearson's chi-square on them.
 *
 * @param firstValues for merged classes, the least value in each
 */
public record ChiSquareClasses(long[] observed, double[] expected, int[] firstValues) {

    public ChiSquareClasses(long[] observed, double[] expected) {
        this(observed, expected, new int[0]);
    }

    public static ChiSquareClasses equal(long[] observed) {
        double[] expected = new double[observed.length];
        Arrays.fill(expected, (double) Arrays.stream(observed).sum() / observed.length);
        return new ChiSquareClasses(observed, expected);
    }

    /** Goes upwards, closing a class once it expects {@code least}. A short last class joins the one before. */
    public static ChiSquareClasses merged(long[] counts, IntToDoubleFunction expectation, double least) {
        long[] observed = new long[counts.length + 1];
        double[] expected = new double[counts.length + 1];
        int[] first = new int[counts.length + 1];
        int open = 0;
        for (int value = 0; value < counts.length; value++) {
            observed[open] += counts[value];
            expected[open] += expectation.applyAsDouble(value);
            if (expected[open] >= least) {
                first[++open] = value + 1;
            }
        }
        if (open > 0) {
            observed[open - 1] += observed[open];
            expected[open - 1] += expected[open];
        }
        int size = Math.max(1, open);
        return new ChiSquareClasses(
                Arrays.copyOf(observed, size), Arrays.copyOf(expected, size), Arrays.copyOf(first, size));
    }

    public double statistic() {
        return IntStream.range(0, observed.length)
                .mapToDouble(this::contribution)
                .sum();
    }

    public double contribution(int i) {
        double difference = (double) observed[i] - expected[i];
        return difference * difference / expected[i];
    }

    /** The likelihood-ratio statistic G^2. With small expected counts its far tail is much nearer chi-square than X^2's. */
    public double deviance() {
        return 2
                * IntStream.range(0, observed.length)
                        .mapToDouble(i -> expected[i]
                                - (double) observed[i]
                                + (observed[i] == 0
                                        ? 0
                                        : (double) observed[i] * Math.log((double) observed[i] / expected[i])))
                        .sum();
    }

    public int degreesOfFreedom() {
        return observed.length - 1;
    }

    public double pValue() {
        return PValues.chiSquare(statistic(), degreesOfFreedom());
    }
}
