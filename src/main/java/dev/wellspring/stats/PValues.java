package dev.wellspring.stats;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** Tail probabilities that many tests need. */
public final class PValues {
    /** From here on a chi-square statistic has so many possible values that it counts as continuous. */
    public static final int CONTINUOUS_DEGREES = 30;

    private PValues() {}

    public static double chiSquare(double statistic, double degreesOfFreedom) {
        return statistic <= 0
                ? 1
                : Double.isInfinite(statistic) ? 0 : RegularizedGamma.Q.value(degreesOfFreedom / 2, statistic / 2);
    }

    /** Both tails of a standard normal. */
    public static double normal(double z) {
        return Erfc.value(Math.abs(z) / Math.sqrt(2));
    }

    /** For a continuous statistic, where a fit that is too good counts as much as one that is too poor. */
    public static double twoSided(double p) {
        return 2 * Math.min(p, 1 - p);
    }

    /** The chance of at least k successes. */
    public static double binomialAbove(long k, long n, double p) {
        return k <= 0 || p >= 1 ? 1 : k > n || p <= 0 ? 0 : RegularizedBeta.value(p, (double) k, (double) (n - k + 1));
    }

    public static double binomialBelow(long k, long n, double p) {
        return k >= n || p <= 0 ? 1 : p >= 1 ? 0 : RegularizedBeta.complement(p, (double) k + 1, (double) (n - k));
    }

    public static double binomial(long k, long n, double p) {
        return Math.min(1, 2 * ((double) k > (double) n * p ? binomialAbove(k, n, p) : binomialBelow(k, n, p)));
    }

    public static double poissonAbove(long k, double mean) {
        return k <= 0 ? 1 : mean <= 0 ? 0 : RegularizedGamma.P.value((double) k, mean);
    }

    public static double poisson(long k, double mean) {
        return Math.min(
                1,
                2
                        * ((double) k > mean
                                ? poissonAbove(k, mean)
                                : RegularizedGamma.Q.value((double) k + 1, Math.max(mean, Double.MIN_NORMAL))));
    }

    /** The chance that the least of so many p-values is as small, by Bonferroni's bound. */
    public static double amongSeveral(double p, double tried) {
        return Math.min(1, p * tried);
    }
}
