package dev.wellspring.stats.test;

import dev.wellspring.core.spec.Arguments;

/** How coarse the values may be before that could move a statistic by a fifth of its standard deviation. */
@FunctionalInterface
public interface RoundingTolerance {
    /** For a test that holds for any law, ties and all. */
    RoundingTolerance ANY = (n, options) -> Double.POSITIVE_INFINITY;

    /** The greatest harmless probability of one recorded value. */
    double widest(long n, Arguments options);

    /** For a statistic that a shift of the CDF by this many times 1 / sqrt(n) moves so far. */
    static RoundingTolerance ofShift(double shift) {
        return (n, options) -> shift / Math.sqrt((double) n);
    }

    /** A class may gain or lose one recorded value, which adds up to n (width bins)^2 / 4 to X^2. */
    static double ofClasses(long n, double bins, double cells) {
        return Math.min(0.5, Math.sqrt(0.8 * Math.sqrt(2 * cells) / (double) n)) / bins;
    }
}
