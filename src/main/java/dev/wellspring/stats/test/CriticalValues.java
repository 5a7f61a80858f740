package dev.wellspring.stats.test;

import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** The statistics whose critical values are known exactly for every n. */
public enum CriticalValues {
    /** Two-sided, for n values. */
    KOLMOGOROV_SMIRNOV,
    /** The upper tail, for n degrees of freedom. */
    CHI_SQUARE;

    /** The statistic exceeds it with the chance alpha. */
    public double at(int n, double alpha) {
        if (this == CHI_SQUARE) {
            return ChiSquaredDistribution.of(n).inverseSurvivalProbability(alpha);
        }
        // Massart's bound, Annals of Probability 18 (1990), is a close upper end for the search.
        double bound = Math.min(1, Math.sqrt(Math.log(2 / alpha) / (2.0 * n)));
        return NullLaws.critical(
                x -> NullLaws.kolmogorov(x, n), alpha, n > 1000 && alpha <= 0.2 ? 0.99 * bound : 0.5 / n, bound);
    }
}
