package dev.wellspring.stats.entropy;

import java.util.function.DoublePredicate;

/** The upper end of the 99% interval, from which most estimators take their figure. */
final class Confidence {
    /** The normal quantile at 0.995. The standard prints 2.576, and NIST's tool uses all the digits. */
    static final double Z = 2.5758293035489008;

    private Confidence() {}

    static double upper(double share, long trials) {
        return Math.min(1, share + Z * Math.sqrt(share * (1 - share) / (double) (trials - 1)));
    }

    /** The min-entropy of a source whose likeliest value has this chance. */
    static double bits(double chance) {
        return Math.max(0, -StrictMath.log(chance) / StrictMath.log(2));
    }

    /** The greatest chance from {@code low} to 1 at which a condition still holds, by bisection. */
    static double greatest(double low, DoublePredicate holds) {
        double high = 1;
        double holding = low;
        for (int step = 0; step < 52; step++) {
            double middle = (holding + high) / 2;
            if (holds.test(middle)) {
                holding = middle;
            } else {
                high = middle;
            }
        }
        return holding;
    }
}
