package dev.wellspring.stats.battery.doubling;

import dev.wellspring.stats.PValues;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/**
 * What one test makes of its counts.
 *
 * @param pValue allows for every comparison that the test makes within itself
 * @param finding says what is wrong, should the test fail
 */
record Evidence(double statistic, double pValue, Supplier<String> finding) {
    /** Pearson's statistic is trusted far in its tail only where every class expects this many. */
    private static final double LEAST_EXPECTED = 100;

    /** The most biased of some counts, each of so many fair coins. Its statistic is in standard deviations. */
    static Optional<Evidence> ofFairCoins(long[] heads, int from, int to, long tosses, IntFunction<String> finding) {
        if (tosses == 0) {
            return Optional.empty();
        }
        int worst = from;
        for (int i = from; i < to; i++) {
            worst = Math.abs(2 * heads[i] - tosses) > Math.abs(2 * heads[worst] - tosses) ? i : worst;
        }
        int named = worst;
        return Optional.of(new Evidence(
                (double) (2 * heads[worst] - tosses) / Math.sqrt((double) tosses),
                PValues.amongSeveral(PValues.binomial(heads[worst], tosses, 0.5), to - from),
                () -> finding.apply(named)));
    }

    /**
     * Independent values in classes of known chances: the most surprising class by its exact binomial law, or all the well-filled
     * ones together by the lesser of Pearson's statistic and the deviance.
     */
    static Optional<Evidence> ofClasses(long[] counts, double[] chances, Supplier<String> finding) {
        long n = Arrays.stream(counts).sum();
        if (n == 0) {
            return Optional.empty();
        }
        int worst = 0;
        double worstDeviance = -1;
        double pearson = 0;
        double deviance = 0;
        int filled = 0;
        for (int i = 0; i < counts.length; i++) {
            double observed = (double) counts[i];
            double expected = (double) n * chances[i];
            double own =
                    2 * ((counts[i] == 0 ? 0 : observed * StrictMath.log(observed / expected)) - (observed - expected));
            if (own > worstDeviance) {
                worst = i;
                worstDeviance = own;
            }
            if (expected >= LEAST_EXPECTED) {
                pearson += (observed - expected) * (observed - expected) / expected;
                deviance += own;
                filled++;
            }
        }
        double alone = PValues.amongSeveral(PValues.binomial(counts[worst], n, chances[worst]), counts.length);
        // The classes that are left out free the total, so no degree of freedom is taken off for it.
        double together = filled == 0 ? 1 : PValues.chiSquare(Math.min(pearson, deviance), filled);
        return Optional.of(new Evidence(pearson, PValues.amongSeveral(Math.min(alone, together), 2), finding));
    }

    /**
     * Trials that each fall short of the usual by some amount, as a matrix does of full rank. {@code counts} is by that amount, and
     * {@code chanceOfAtLeast} gives its tail. The statistic is the greatest amount seen.
     */
    static Optional<Evidence> ofShortfalls(
            long[] counts, int classes, IntToDoubleFunction chanceOfAtLeast, Supplier<String> finding) {
        long n = Arrays.stream(counts, 0, classes).sum();
        double least = 1;
        long atLeast = 0;
        int greatest = 0;
        for (int amount = classes - 1; amount > 0; amount--) {
            atLeast += counts[amount];
            greatest = Math.max(greatest, atLeast > 0 ? amount : 0);
            least = Math.min(least, PValues.binomialAbove(atLeast, n, chanceOfAtLeast.applyAsDouble(amount)));
        }
        return n == 0
                ? Optional.empty()
                : Optional.of(new Evidence(greatest, PValues.amongSeveral(least, classes - 1), finding));
    }

    /** Independent trials, of which too many hit. */
    static Optional<Evidence> ofHits(long hits, long trials, double chance, Supplier<String> finding) {
        return trials == 0
                ? Optional.empty()
                : Optional.of(new Evidence((double) hits, PValues.binomialAbove(hits, trials, chance), finding));
    }
}
