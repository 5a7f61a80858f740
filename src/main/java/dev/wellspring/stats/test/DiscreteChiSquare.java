package dev.wellspring.stats.test;

import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.discrete.UniformInteger;
import dev.wellspring.data.Sample;
import dev.wellspring.stats.ChiSquareClasses;
import dev.wellspring.stats.resolution.ProbabilityCells;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Pearson's test on a discrete law's own values. */
final class DiscreteChiSquare {
    /** Keeps the table of merged classes to a readable length. */
    private static final int MOST_MERGED = 5000;

    /** Moduli with many factors, so that the remainders show a liking for even numbers, or for multiples of 3, 4, 5 or 8. */
    private static final int[] MODULI = {120, 60, 12, 2};

    /** The remainders decide only where their p-value is this many times smaller, which adds alpha / 1000 to the level. */
    private static final int REMAINDER_WEIGHT = 1000;

    private final TestData data;
    private final Law law;
    private final Sample values;
    private final double n;

    DiscreteChiSquare(TestData data, TestData.Discrete discrete) {
        this.data = data;
        law = discrete.law();
        values = discrete.values();
        n = (double) data.size();
    }

    TestStatistic run(int ddof) {
        DoubleSummaryStatistics chances = new ProbabilityCells(law, null).widths();
        double each = chances.getMin();
        // With equally likely classes, the chi-square approximation holds down to an expected count of 1 in each.
        // Koehler and Larntz, JASA 75 (1980).
        boolean unmerged =
                chances.getMax() < each * (1 + 1e-6) && n * each > 1 - 1e-9 && each * ChiSquare.MAX_BINS > 1 - 1e-9;
        double[] ends = classEnds(unmerged ? 0.9 * each : Math.max(5 / n, 1.0 / MOST_MERGED) * (1 - 1e-9));
        if (ends.length == 0) {
            throw data.refuse("gives too few values for two classes of this law to expect 5 each.");
        }
        data.budget().reserve(32L * ends.length);
        long[] observed = new long[ends.length + 1];
        double[] expected = new double[observed.length];
        Arrays.setAll(
                expected, i -> n * ((i < ends.length ? law.cdf(ends[i]) : 1) - (i > 0 ? law.cdf(ends[i - 1]) : 0)));
        long[] remainders = new long[unmerged ? 1 : modulus()];
        values.forEach(x -> {
            int found = Arrays.binarySearch(ends, x + 0.0);
            observed[found >= 0 ? found : -found - 1]++;
            remainders[Math.floorMod((long) x, remainders.length)]++;
        });
        TestStatistic finding = TestStatistic.chiSquare(
                new ChiSquareClasses(observed, expected),
                ddof,
                ends.length < MOST_MERGED * 2 ? TestStatistic.fields("classEnds", ends) : TestStatistic.fields());
        if (IntStream.range(0, expected.length)
                .anyMatch(
                        i -> expected[i] > n * law.density(i < ends.length ? ends[i] : law.greatest()) * (1 + 1e-6))) {
            finding.warnings()
                    .add("Neighbouring values were merged into " + observed.length
                            + " classes that each expect at least 5." + " A fault within a class cannot be seen"
                            + (remainders.length > 1
                                    ? ", except in the remainders on division by " + remainders.length + "."
                                    : "."));
        }
        return remainders.length > 1 ? withRemainders(finding, remainders) : finding;
    }

    /** For equally likely integers; otherwise 1. */
    private int modulus() {
        return law instanceof UniformInteger
                ? Arrays.stream(MODULI)
                        .filter(modulus -> n >= 10 * modulus && law.greatest() - law.least() >= 2 * modulus)
                        .findFirst()
                        .orElse(1)
                : 1;
    }

    private TestStatistic withRemainders(TestStatistic neighbours, long[] observed) {
        int modulus = observed.length;
        long least = (long) law.least();
        long greatest = (long) law.greatest();
        double[] expected = IntStream.range(0, modulus)
                .mapToDouble(r -> n
                        * law.density(law.least())
                        * (double) (Math.floorDiv(greatest - r, modulus) - Math.floorDiv(least - 1 - r, modulus)))
                .toArray();
        TestStatistic remainders = TestStatistic.chiSquare(
                new ChiSquareClasses(observed, expected), TestStatistic.fields("modulus", modulus));
        double p = REMAINDER_WEIGHT * Math.max(remainders.pValue(), remainders.confirmation());
        if (p >= Math.min(0.05, neighbours.pValue())) {
            return neighbours;
        }
        remainders
                .warnings()
                .add(
                        "There are too few values to count each one, and merged neighbours showed less. These classes are the remainders on division by "
                                + modulus + ", and the p-value allows for trying both.");
        return remainders.corrected(p, alpha -> alpha / REMAINDER_WEIGHT);
    }

    /** The greatest value of each class but the last. Each class has at least the given probability. */
    private double[] classEnds(double least) {
        DoubleStream.Builder ends = DoubleStream.builder();
        double below = 0;
        for (int i = 0; i < ChiSquare.MAX_BINS && below + least < 1; i++) {
            double end = law.quantile(below + least);
            below = law.cdf(end);
            if (1 - below < least) {
                break;
            }
            ends.add(end);
        }
        return ends.build().toArray();
    }
}
