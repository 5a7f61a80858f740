package dev.wellspring.stats.battery.auto;

import dev.wellspring.stats.ChiSquareClasses;
import dev.wellspring.stats.PValues;
import java.util.Arrays;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** Tail probabilities of counts. They are exact or err on the large side, since a battery judges far out in the tail. */
final class Tails {
    private Tails() {}

    /** The chance of at least k successes. */
    static double binomialAbove(long k, long n, double p) {
        return k <= 0 || p >= 1 ? 1 : k > n || p <= 0 ? 0 : RegularizedBeta.value(p, (double) k, (double) (n - k + 1));
    }

    static double binomialBelow(long k, long n, double p) {
        return k >= n || p <= 0 ? 1 : p >= 1 ? 0 : RegularizedBeta.complement(p, (double) k + 1, (double) (n - k));
    }

    static double binomial(long k, long n, double p) {
        return Math.min(1, 2 * ((double) k > (double) n * p ? binomialAbove(k, n, p) : binomialBelow(k, n, p)));
    }

    static double poissonAbove(long k, double mean) {
        return k <= 0 ? 1 : mean <= 0 ? 0 : RegularizedGamma.P.value((double) k, mean);
    }

    static double poisson(long k, double mean) {
        return Math.min(
                1,
                2
                        * ((double) k > mean
                                ? poissonAbove(k, mean)
                                : RegularizedGamma.Q.value((double) k + 1, Math.max(mean, Double.MIN_NORMAL))));
    }

    /** The chance that the least of so many p-values is as small, by Bonferroni's bound. */
    static double amongSeveral(double p, double tried) {
        return Math.min(1, p * tried);
    }

    /**
     * A second p-value for Pearson's statistic. With large expected counts it is the likelihood ratio's. With small ones the
     * statistic is in effect the number of pairs that share a class, which is nearly Poisson.
     */
    static double confirmation(ChiSquareClasses classes, double degrees) {
        double mean = Arrays.stream(classes.expected()).average().orElseThrow();
        if (mean >= 5) {
            return PValues.chiSquare(classes.deviance(), degrees);
        }
        double pairs = Arrays.stream(classes.observed())
                .mapToDouble(count -> (double) count * (double) (count - 1) / 2)
                .sum();
        return poissonAbove(
                (long) pairs,
                Arrays.stream(classes.expected()).map(each -> each * each / 2).sum());
    }

    /** How many of n draws from equally likely values repeat an earlier one, on average. */
    static double expectedDuplicates(double n, double values) {
        return n / values < 1e-6 ? n * (n - 1) / 2 / values : n + values * Math.expm1(n * Math.log1p(-1 / values));
    }

    /** The share by which one of so many classes, each of chance p, could be too likely and still pass one time in five. */
    static String hiddenBias(double n, double p, double classes, double alpha) {
        double z = NormalDistribution.of(0, 1).inverseSurvivalProbability(alpha / (50 * classes)) + 0.84;
        double excess = z * Math.sqrt((1 - p) / (n * p)) + z * z * Math.max(0, 1 - 2 * p) / (6 * n * p);
        return excess < 1
                ? Check.percent(excess) + " too likely"
                : Math.round(Math.ceil(1 + excess)) + " times as likely as it should be";
    }
}
