package dev.wellspring.stats.model;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.data.Reading;
import dev.wellspring.stats.Ranks;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * The mean of a model's outputs, with its confidence interval. Law, Simulation Modeling and Analysis, chapters 9 and 10.
 *
 * @param method student-t for independent values, and batch-means for those of one long run
 * @param warmUp how many values at the start were left out
 * @param replicationsNeeded for batch-means, how many values the run would need
 */
public record MeanEstimate(
        long n,
        String conclusion,
        String method,
        double mean,
        double low,
        double high,
        double halfWidth,
        double alpha,
        double standardDeviation,
        @Nullable Long replicationsNeeded,
        @Nullable Long warmUp,
        @Nullable Integer batches) {
    /** Fewer values than this cannot show that they are dependent. */
    private static final int LEAST_TO_CHECK = 20;

    /** One set of independent values in a thousand is taken for dependent. */
    private static final double DEPENDENT = 3.09;

    /** {@code precision} is the half-width that is wanted; null if none is. Doubts are added to the warnings. */
    public static MeanEstimate of(
            double[] values,
            boolean ordered,
            boolean paired,
            double alpha,
            @Nullable Double precision,
            Reading reading,
            List<String> warnings) {
        if (values.length < 2) {
            throw new BadInputException(
                    "body", "needs at least 2 values for an interval. Send one output from each replication.");
        }
        boolean sorted = IntStream.range(1, values.length).allMatch(i -> values[i] >= values[i - 1])
                || IntStream.range(1, values.length).allMatch(i -> values[i] <= values[i - 1]);
        if (sorted && ordered && values.length >= LEAST_TO_CHECK && values[0] != values[values.length - 1]) {
            warnings.add(
                    "The values are sorted, so whether they are independent could not be checked. The interval assumes that they are.");
        }
        BatchMeans run = ordered
                        && !sorted
                        && values.length >= LEAST_TO_CHECK
                        && BatchMeans.dependence(Ranks.midranks(values)) > DEPENDENT
                ? BatchMeans.of(values)
                : null;
        double[] units = run == null ? values : run.means();
        double mean = Arrays.stream(units).average().orElseThrow();
        double sd =
                Math.sqrt(Arrays.stream(units).map(x -> (x - mean) * (x - mean)).sum() / (units.length - 1));
        double half = halfWidth(sd, units.length, alpha);
        if (!Double.isFinite(mean - half) || !Double.isFinite(mean + half)) {
            throw new BadInputException("body", "has values that are too large to square.");
        }
        doubts(units, mean, sd, run).forEach(warnings::add);
        Long needed = precision == null
                ? null
                : run == null
                        ? Long.valueOf(needed(sd, alpha, precision))
                        : Long.valueOf(run.warmUp()
                                + (long) Math.ceil((values.length - run.warmUp()) * Math.pow(half / precision, 2)));
        String conclusion = (run == null
                        ? ""
                        : "The values are not independent, as those of one long run are not, so the interval is from the means of "
                                + units.length + " batches, after a warm-up of " + run.warmUp() + " values. ")
                + String.format(
                        Locale.ROOT,
                        "The mean%s is %.6g, and its %s%% interval is from %.6g to %.6g.",
                        paired ? " difference" : "",
                        mean,
                        BigDecimal.ONE
                                .subtract(BigDecimal.valueOf(alpha))
                                .movePointRight(2)
                                .stripTrailingZeros()
                                .toPlainString(),
                        mean - half,
                        mean + half)
                + (!paired
                        ? ""
                        : Math.abs(mean) > half
                                ? " It leaves out 0, so the two differ."
                                : " It holds 0, so there is no evidence that the two differ.")
                + (needed == null
                        ? ""
                        : " A half-width of " + Numerals.show(Objects.requireNonNull(precision)) + " would take about "
                                + needed + (run == null ? " replications in all." : " values in all."));
        return new MeanEstimate(
                values.length,
                conclusion + reading.sentence(),
                run == null ? "student-t" : "batch-means",
                mean,
                mean - half,
                mean + half,
                half,
                alpha,
                sd,
                needed,
                run == null ? null : Long.valueOf(run.warmUp()),
                run == null ? null : units.length);
    }

    private static List<String> doubts(double[] units, double mean, double sd, @Nullable BatchMeans run) {
        double skewness = Arrays.stream(units)
                .map(x -> Math.pow((x - mean) / sd, 3))
                .average()
                .orElseThrow();
        List<String> doubts = new ArrayList<>();
        if (sd == 0) {
            doubts.add(
                    "The values are all the same, so the interval has no width. If they are replications, check that each has a stream of its own.");
        } else if (run == null && units.length < 25 * skewness * skewness) {
            // Cochran's rule: Sampling Techniques (1977), section 2.15.
            doubts.add(
                    "The values are so skewed for their number that the interval may cover the true mean less often than it says.");
        }
        if (run != null && run.isTooShort()) {
            doubts.add(
                    "The run is too short for its batches to be independent, or has not settled, so the interval is probably too narrow. Run it longer, or use replications.");
        }
        return doubts;
    }

    private static double halfWidth(double sd, long n, double alpha) {
        return TDistribution.of(n - 1.0).inverseSurvivalProbability(alpha / 2) * sd / Math.sqrt((double) n);
    }

    /** The half-width falls as n grows, so the least n is found by bisection. */
    private static long needed(double sd, double alpha, double precision) {
        long low = 1;
        long high = 1L << 52;
        while (high - low > 1) {
            long middle = (low + high) / 2;
            if (halfWidth(sd, middle, alpha) <= precision) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}
