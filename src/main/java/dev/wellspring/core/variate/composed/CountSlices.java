package dev.wellspring.core.variate.composed;

import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.math.OrderedBits;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.CurrentBudget;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.discrete.FiniteDiscrete;
import dev.wellspring.core.variate.discrete.Weights;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A law on the integers, truncated to a far tail. */
final class CountSlices {
    private static final int LONGEST_TABLE = 1 << 16;

    /** The log probability, relative to the likeliest value, below which the table ends. */
    private static final double NEGLIGIBLE = -60;

    /** Memory per value, for the table and the arrays from which it is built. */
    private static final int BYTES_PER_VALUE = 48;

    private CountSlices() {}

    /** Returns a slice that uses a table or else searches the survival function; null if neither applies. */
    static Truncated.@Nullable Slice of(Law whole, double min, double max) {
        if (!whole.isIntegral()) {
            return null;
        }
        boolean upper = min > whole.quantile(0.5);
        Truncated.Slice table = tabulate(whole, upper ? min : max, upper ? max : min, upper ? 1 : -1);
        double mass = whole.survival(min - 1) - whole.survival(max);
        boolean exactTail = whole.survival(min - 1) != 1 - whole.cdf(min - 1);
        return table != null
                ? table
                : upper && exactTail && mass > 1e-280 ? new Searched(whole, min, max, whole.survival(max), mass) : null;
    }

    /** Tabulates the probabilities outwards, starting from the end that is nearer the median. */
    private static Truncated.@Nullable Slice tabulate(Law whole, double from, double to, int step) {
        int longest = (int) Math.min(LONGEST_TABLE, Math.abs(to - from) + 1);
        Budget budget = CurrentBudget.get();
        budget.reserve((long) BYTES_PER_VALUE * longest);
        double[] logs = new double[longest];
        double peak = Double.NEGATIVE_INFINITY;
        int size = 0;
        while (size == 0 || (from + (double) step * (size - 1) != to && !(logs[size - 1] < peak + NEGLIGIBLE))) {
            CurrentBudget.step();
            if (size == logs.length) {
                budget.release((long) BYTES_PER_VALUE * longest);
                return null;
            }
            logs[size] = whole.logDensity(from + (double) step * size);
            peak = Math.max(peak, logs[size++]);
        }
        budget.release((long) BYTES_PER_VALUE * (longest - size));
        double top = peak;
        double[] weights = Arrays.stream(logs, 0, size)
                .map(log -> Elementary.exp(log - top))
                .toArray();
        return !Double.isFinite(top)
                ? null
                : new Table(
                        FiniteDiscrete.weighted(
                                IntStream.range(0, size)
                                        .mapToDouble(i -> from + (double) step * i)
                                        .toArray(),
                                weights),
                        top + Elementary.log(Weights.total(weights)));
    }

    private record Table(Law listed, double logMass) implements Truncated.Slice {
        @Override
        public double cdf(double x) {
            return listed.cdf(x);
        }

        @Override
        public double quantile(double u) {
            return listed.quantile(u);
        }
    }

    /** Inverts the survival function by bisection, for a tail that is too long to tabulate. */
    private record Searched(Law whole, double min, double max, double beyond, double mass) implements Truncated.Slice {
        @Override
        public double cdf(double x) {
            return 1 - (whole.survival(x) - beyond) / mass;
        }

        @Override
        public double quantile(double u) {
            return Math.floor(
                    OrderedBits.least(min, Math.min(max, 0x1p53), x -> whole.survival(x) <= beyond + (1 - u) * mass));
        }

        @Override
        public double logMass() {
            return Elementary.log(mass);
        }
    }
}
