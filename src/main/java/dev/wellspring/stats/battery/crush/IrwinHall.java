package dev.wellspring.stats.battery.crush;

import dev.wellspring.core.math.Branchless;
import java.util.stream.IntStream;

/** The law of a sum of n uniforms. Hall, Biometrika 19 (1927). */
final class IrwinHall {
    private final int n;
    private final double[] weights;

    IrwinHall(int n) {
        this.n = n;
        weights = new double[n / 2 + 1];
        weights[0] = IntStream.rangeClosed(1, n).asDoubleStream().reduce(1, (product, i) -> product / i);
        for (int i = 1; i < weights.length; i++) {
            weights[i] = -weights[i - 1] * (n - i + 1) / i;
        }
    }

    double cdf(double x) {
        double[] one = {x};
        cdfs(one, 1);
        return one[0];
    }

    /**
     * Replaces each value by its CDF. That is summed from the nearer end, to limit cancellation among the alternating terms.
     * The values go through each term side by side, in loops that C2 vectorises.
     */
    void cdfs(double[] values, int count) {
        double[] near = new double[count];
        double[] bases = new double[count];
        double[] powers = new double[count];
        double[] tails = new double[count];
        for (int i = 0; i < count; i++) {
            near[i] = Math.min(values[i], n - values[i]);
        }
        for (int term = 0; term < weights.length; term++) {
            positiveParts(near, term, bases);
            NullDistributions.powers(bases, n, powers, count);
            addMultiples(weights[term], powers, tails);
        }
        for (int i = 0; i < count; i++) {
            // 1 - tail in the upper half, and the tail itself in the lower.
            int upper = Branchless.less(near[i], values[i]);
            values[i] = upper + (1 - 2 * upper) * tails[i];
        }
    }

    private static void positiveParts(double[] values, double shift, double[] parts) {
        for (int i = 0; i < values.length; i++) {
            parts[i] = Math.max(0, values[i] - shift);
        }
    }

    private static void addMultiples(double weight, double[] values, double[] sums) {
        for (int i = 0; i < values.length; i++) {
            sums[i] += weight * values[i];
        }
    }
}
