package dev.wellspring.stats;

import org.apache.commons.numbers.gamma.Erfc;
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
}
