package dev.wellspring.stats.battery.auto;

import dev.wellspring.stats.ChiSquareClasses;
import dev.wellspring.stats.PValues;
import java.util.Arrays;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** What chance allows of some counts. Its p-values err on the large side, since a battery judges far out in the tail. */
final class Tails {
    private Tails() {}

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
        return PValues.poissonAbove(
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
