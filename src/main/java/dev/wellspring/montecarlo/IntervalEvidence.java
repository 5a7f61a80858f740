package dev.wellspring.montecarlo;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Statistics of the evaluations, used to judge whether a confidence interval is reliable.
 *
 * @param spread of single evaluations, before any are paired
 * @param highest in increasing order; so are {@code lowest}, which are negated
 * @param held for each branch of the integrand, the evaluations at which it was taken
 * @param outside the integrand's value of greatest size outside the region
 */
public record IntervalEvidence(
        Moments spread, long hits, double[] highest, double[] lowest, long[] held, double outside) {
    IntervalEvidence plus(IntervalEvidence other, int kept) {
        return new IntervalEvidence(
                spread.plus(other.spread),
                hits + other.hits,
                Extremes.greatest(DoubleStream.concat(Arrays.stream(highest), Arrays.stream(other.highest)), kept),
                Extremes.greatest(DoubleStream.concat(Arrays.stream(lowest), Arrays.stream(other.lowest)), kept),
                IntStream.range(0, held.length)
                        .mapToLong(i -> held[i] + other.held[i])
                        .toArray(),
                Math.abs(other.outside) > Math.abs(outside) ? other.outside : outside);
    }
}
