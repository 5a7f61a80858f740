package dev.wellspring.stats.fit;

import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.CurrentBudget;
import dev.wellspring.data.NumberList;
import dev.wellspring.data.Tally;
import dev.wellspring.stats.resolution.Recording;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What is known of some values: each lies between two bounds, which are equal where it is known exactly. Equal observations are
 * held once with a weight, and in order, so nothing that is computed from them depends on the order of the rows.
 *
 * @param rounded the intervals stand for values that were rounded, so a likelihood is divided by their widths
 * @param spread half the distance between the quartiles
 * @param typical one value for each observation, for first estimates
 */
public record Evidence(
        double[] lower, double[] upper, double[] weights, boolean rounded, Tally typical, double spread) {
    /** Rounding is allowed for once a step is this share of the spread. */
    private static final double COARSE = 0.02;

    private Evidence(double[] lower, double[] upper, double[] weights, boolean rounded, Tally typical) {
        this(lower, upper, weights, rounded, typical, Estimators.spread(typical));
    }

    /** Values that are known exactly or, if the recording is coarse beside their spread, as its intervals. */
    public static Evidence of(Tally values, @Nullable Recording recording) {
        double[] points =
                IntStream.range(0, values.distinct()).mapToDouble(values::value).toArray();
        double[] weights =
                IntStream.range(0, values.distinct()).mapToDouble(values::count).toArray();
        return recording == null || recording.resolution().gapAt(values.median()) < COARSE * Estimators.spread(values)
                ? new Evidence(points, points, weights, false, values)
                : new Evidence(
                        Arrays.stream(points).map(recording::lower).toArray(),
                        Arrays.stream(points).map(recording::upper).toArray(),
                        weights,
                        true,
                        values);
    }

    /** An open bound is infinite. */
    public static Evidence between(double[] lower, double[] upper, Budget budget) {
        budget.reserve(120L * lower.length);
        SortedMap<double[], Double> counted = new TreeMap<>(Arrays::compare);
        NumberList typical = new NumberList(budget);
        for (int i = 0; i < lower.length; i++) {
            counted.merge(new double[] {lower[i], upper[i]}, 1.0, Double::sum);
            typical.add(
                    Double.isInfinite(upper[i])
                            ? lower[i]
                            : Double.isInfinite(lower[i])
                                    ? upper[i] - Math.abs(upper[i]) / 2
                                    : lower[i] / 2 + upper[i] / 2);
        }
        return new Evidence(
                counted.keySet().stream().mapToDouble(pair -> pair[0]).toArray(),
                counted.keySet().stream().mapToDouble(pair -> pair[1]).toArray(),
                counted.values().stream().mapToDouble(Double::doubleValue).toArray(),
                false,
                typical.tally());
    }

    public int distinct() {
        return weights.length;
    }

    public double size() {
        return (double) typical.size();
    }

    public boolean isCensored() {
        return !rounded && !Arrays.equals(lower, upper);
    }

    /** The same with exact values, for a discrete law. */
    Evidence unrounded() {
        return rounded ? of(typical, null) : this;
    }

    /** No value can be less than the least upper bound. */
    double leastUpper() {
        return Arrays.stream(upper).min().orElseThrow();
    }

    /** Fewer points that stand for the same data, for a first search. Both tails keep their own values. */
    Evidence thinned(int most) {
        if (distinct() <= 2 * most || isCensored()) {
            return this;
        }
        int kept = most / 10;
        int[] starts = IntStream.concat(
                        IntStream.range(0, kept),
                        IntStream.concat(
                                IntStream.range(0, most)
                                        .map(i -> kept + (int) ((long) i * (distinct() - 2 * kept) / most)),
                                IntStream.rangeClosed(distinct() - kept, distinct())))
                .toArray();
        int[] middles = IntStream.range(1, starts.length)
                .map(i -> (starts[i - 1] + starts[i] - 1) / 2)
                .toArray();
        return new Evidence(
                Arrays.stream(middles).mapToDouble(i -> lower[i]).toArray(),
                Arrays.stream(middles).mapToDouble(i -> upper[i]).toArray(),
                IntStream.range(1, starts.length)
                        .mapToDouble(i ->
                                Arrays.stream(weights, starts[i - 1], starts[i]).sum())
                        .toArray(),
                rounded,
                typical);
    }

    double logLikelihood(Template.Chances chances) {
        CurrentBudget.get().check();
        double sum = 0;
        for (int i = 0; i < weights.length && sum > Double.NEGATIVE_INFINITY; i++) {
            sum += weights[i] * (chances.log(lower[i], upper[i]) - (rounded ? Math.log(upper[i] - lower[i]) : 0));
        }
        return sum;
    }
}
