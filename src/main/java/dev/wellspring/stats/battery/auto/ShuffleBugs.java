package dev.wellspring.stats.battery.auto;

import dev.wellspring.stats.ChiSquareClasses;
import dev.wellspring.stats.PValues;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;

/** Tests that each look for the mark of one known mistake in shuffling, and so have more power against it than a general test. */
record ShuffleBugs(long[][] placed, int decks) {
    /** Working out the bias of the naive shuffle takes time as the cube of the number of items. */
    private static final int MOST_FOR_NAIVE = 256;

    /** {@code placed} counts how often each item, in its natural order, was at each position. */
    List<Check> all() {
        return Stream.concat(naiveSwap().stream(), Stream.of(staysNear())).toList();
    }

    /** Swapping each position with any position gives n^n equally likely runs, which n! does not divide. The loop may run either way. */
    private Optional<Check> naiveSwap() {
        int items = placed.length;
        if (items < 3 || items > MOST_FOR_NAIVE) {
            return Optional.empty();
        }
        double[][] excess = naiveExcess(items);
        double expected = Math.sqrt(decks
                * (items - 1.0)
                * Arrays.stream(excess)
                        .flatMapToDouble(Arrays::stream)
                        .map(each -> each * each)
                        .sum());
        double z = Math.max(
                score((item, at) -> excess[item][at]), score((item, at) -> excess[items - 1 - item][items - 1 - at]));
        // A score far from what this bug would give is the mark of another.
        boolean fits =
                Math.abs(z - expected) < 4.5 + 0.1 * expected && residual() < 1.3 * z * z + items * items + 8.0 * items;
        return Optional.of(
                Check.of(
                        "swap-with-any-position",
                        z,
                        z > 0 && fits ? PValues.normal(z) : fromAnyStart(excess, expected),
                        Check.Defect.KNOWN_BUG,
                        () ->
                                "The positions have the bias of a shuffle that swaps each item with any position. In the Fisher-Yates shuffle, position i is swapped only with itself or one that is not yet settled."));
    }

    /**
     * The deck may start in an order of its own. Then each item is matched with the start that suits it best. That choice would
     * flatter a score, so it only names the bug, and the p-value is that of the general test of positions.
     */
    private double fromAnyStart(double[][] excess, double expected) {
        int items = placed.length;
        double degrees = (items - 1.0) * (items - 1);
        double signal = expected * expected;
        double statistic = residual();
        boolean rightSize =
                Math.abs(statistic - degrees - signal) < 0.1 * signal + 4 * Math.sqrt(2 * degrees + 4 * signal);
        if (decks < 5 * items || !rightSize) {
            return 1;
        }
        double matched = Math.max(bestMatches(excess, false), bestMatches(excess, true)) * (items - 1);
        return matched > 0.9 * signal ? Math.min(1, 10 * PValues.chiSquare(statistic, degrees)) : 1;
    }

    /** The sum over the items of their counts' product with the row of {@code excess} that is nearest to them. */
    private double bestMatches(double[][] excess, boolean backwards) {
        int last = placed.length - 1;
        double sum = 0;
        for (long[] counts : placed) {
            double leastDistance = Double.POSITIVE_INFINITY;
            double itsProduct = 0;
            for (double[] start : excess) {
                double product = 0;
                double squares = 0;
                for (int at = 0; at <= last; at++) {
                    product += start[at] * (double) counts[backwards ? last - at : at];
                    squares += start[at] * start[at];
                }
                if (decks * squares - 2 * product < leastDistance) {
                    leastDistance = decks * squares - 2 * product;
                    itsProduct = product;
                }
            }
            sum += itsProduct;
        }
        return sum;
    }

    /** Spearman's correlation between where an item began and where it ended. */
    private Check staysNear() {
        double middle = (placed.length - 1) / 2.0;
        double z = score((item, at) -> (item - middle) * (at - middle));
        return Check.of(
                        "initial-order",
                        z,
                        PValues.normal(z),
                        Check.Defect.POSITION,
                        () -> "Items tend to stay "
                                + (z > 0 ? "near their sorted positions" : "near the reverse of their sorted positions")
                                + ". Sorting with a random comparator does this, and so do too few swaps. Use the Fisher-Yates shuffle.")
                .withEffect(1);
    }

    /** For weights whose rows and columns sum to 0, the variance is from Hoeffding, "A combinatorial central limit theorem" (1951). */
    private double score(ToDoubleBiFunction<Integer, Integer> weight) {
        double sum = 0;
        double squares = 0;
        for (int item = 0; item < placed.length; item++) {
            for (int at = 0; at < placed.length; at++) {
                double each = weight.applyAsDouble(item, at);
                sum += each * (double) placed[item][at];
                squares += each * each;
            }
        }
        return sum / Math.sqrt(decks * squares / (placed.length - 1));
    }

    private double residual() {
        return ChiSquareClasses.equal(Arrays.stream(placed)
                                .flatMapToLong(Arrays::stream)
                                .toArray())
                        .statistic()
                * (placed.length - 1)
                / placed.length;
    }

    /** By how much the naive shuffle's chance of each item at each position exceeds the fair one. */
    private static double[][] naiveExcess(int items) {
        double[][] chances = new double[items][items];
        for (int item = 0; item < items; item++) {
            double[] at = chances[item];
            at[item] = 1;
            for (int step = 0; step < items; step++) {
                double leaving = at[step] / items;
                Arrays.setAll(at, position -> at[position] * (1 - 1.0 / items) + leaving);
                at[step] = 1.0 / items;
            }
            Arrays.setAll(at, position -> at[position] - 1.0 / items);
        }
        return chances;
    }
}
