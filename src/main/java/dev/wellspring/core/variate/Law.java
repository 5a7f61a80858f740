package dev.wellspring.core.variate;

import dev.wellspring.core.math.Elementary;
import java.util.Optional;

/** A scalar distribution with a CDF, which is what a goodness-of-fit test or a plot needs. */
public interface Law extends Distribution {
    /** What a uniform of exactly 0 is read as where it would give an infinity: half the smallest 53-bit step. */
    double LEAST_UNIFORM = 0x1p-54;

    /** The probability at or below any x. */
    double cdf(double x);

    /** The probability above x. A discrete law with a long tail gives it without cancellation. */
    default double survival(double x) {
        return 1 - cdf(x);
    }

    /** Whether it has both values of positive probability and a density, as a mixture can. */
    default boolean isMixed() {
        return false;
    }

    /** The density at any x; for a discrete law, the probability of x. */
    double density(double x);

    /** Laws whose density can underflow give its logarithm directly. */
    default double logDensity(double x) {
        return Elementary.log(density(x));
    }

    /** The lower end of its range. */
    default double least() {
        return Double.NEGATIVE_INFINITY;
    }

    /** The upper end of its range. */
    default double greatest() {
        return Double.POSITIVE_INFINITY;
    }

    /** Whether x is among its values. */
    default boolean canGive(double x) {
        return isDiscrete() ? logDensity(x) > Double.NEGATIVE_INFINITY : x >= least() && x <= greatest();
    }

    /** The least x whose CDF is at least u, for u strictly between 0 and 1. */
    double quantile(double u);

    /** The value for a uniform of 0. */
    default double atZero() {
        return quantile(LEAST_UNIFORM);
    }

    /** The value for any uniform, 0 too. */
    default double invert(double u) {
        return u == 0 ? atZero() : quantile(u);
    }

    /** Replaces uniforms by their quantiles. */
    default void quantiles(double[] values, int count) {
        for (int i = 0; i < count; i++) {
            values[i] = invert(values[i]);
        }
    }

    default boolean isDiscrete() {
        return isIntegral();
    }

    @Override
    default Optional<Law> law() {
        return Optional.of(this);
    }

    static double positive(double u) {
        return u == 0 ? LEAST_UNIFORM : u;
    }
}
