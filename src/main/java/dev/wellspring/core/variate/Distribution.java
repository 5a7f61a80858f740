package dev.wellspring.core.variate;

import java.util.Optional;

/** A distribution with its parameters chosen. */
public interface Distribution {
    /** The length of each vector; 0 for a scalar. */
    default int dimension() {
        return 0;
    }

    /** Whether every value is a whole number. */
    default boolean isIntegral() {
        return false;
    }

    /** False where these parameters make the first method slow, so that the second is the default. */
    default boolean suitsFirstMethod() {
        return true;
    }

    /** True where it is built on another distribution whose method consumes bits. */
    default boolean alwaysUsesBits() {
        return false;
    }

    /** Whether its values may come to an end, as arrivals do once their rate stays at 0. */
    default boolean canEnd() {
        return false;
    }

    /** Its CDF and density, where they are known. */
    default Optional<Law> law() {
        return Optional.empty();
    }

    /** The mean and variance, where the family has no formula for them. A non-finite one does not exist. */
    default Optional<MeanAndVariance> moments() {
        return Optional.empty();
    }

    record MeanAndVariance(double mean, double variance) {}
}
