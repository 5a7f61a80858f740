package dev.wellspring.stats;

import dev.wellspring.core.spec.CurrentBudget;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Ranks are uniform whatever law the values follow, so a test of dependence on them assumes none. */
public final class Ranks {
    private Ranks() {}

    /** (rank + 1/2) / n for each value. Ties are broken at random, from the seed. */
    public static double[] uniforms(double[] values, long seed) {
        double[] sorted = Arrays.stream(values).map(value -> value + 0.0).toArray();
        Arrays.sort(sorted);
        int[] order = IntStream.range(0, values.length).toArray();
        SplittableRandom random = new SplittableRandom(seed);
        int[] used = new int[values.length];
        double[] ranks = new double[values.length];
        for (int left = values.length; left > 0; left--) {
            CurrentBudget.step();
            int pick = random.nextInt(left);
            int i = order[pick];
            order[pick] = order[left - 1];
            int first = below(sorted, values[i]);
            ranks[i] = (first + used[first]++ + 0.5) / values.length;
        }
        return ranks;
    }

    /** The same, with tied values sharing the mean of their ranks. */
    public static double[] midranks(double[] values) {
        double[] sorted = Arrays.stream(values).map(value -> value + 0.0).toArray();
        Arrays.sort(sorted);
        return Arrays.stream(values)
                .map(value -> (below(sorted, value) + below(sorted, Math.nextUp(value))) / 2.0 / values.length)
                .toArray();
    }

    /** How many of the sorted values are less than this one. */
    public static int below(double[] sorted, double value) {
        int low = 0;
        for (int high = sorted.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
