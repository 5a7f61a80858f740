package dev.wellspring.stats.resolution;

import dev.wellspring.core.variate.Law;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The part of [0, 1] that each value stands for under a law: a step of a discrete law's CDF, or the CDF over the
 * interval of a recorded value.
 */
public record ProbabilityCells(Law law, @Nullable Recording recording) {
    private static final int PROBES = 256;

    /** Where the cell of x ends. */
    public double upper(double x) {
        return law.cdf(recording == null ? x : recording.upper(x));
    }

    /** The probability of the cell of x, given where it ends. */
    public double width(double x, double upper) {
        if (law.isDiscrete()) {
            return Math.min(upper, law.density(x));
        }
        return recording == null
                ? law.isMixed() ? upper - law.cdf(Math.nextDown(x)) : 0
                : Math.max(0, upper - law.cdf(recording.lower(x)));
    }

    /** Whether the law can give a value that some way of rounding would record as x. */
    public boolean canGive(double x) {
        if (law.canGive(x) || recording == null) {
            return law.canGive(x);
        }
        double recorded = recording.resolution().nearest(x);
        return law.canGive(0.01 * x + 0.99 * recording.resolution().previous(recorded))
                || law.canGive(0.01 * x + 0.99 * recording.resolution().next(recorded));
    }

    /** The log of the probability of being recorded as x, accurate in far tails. */
    public double logChance(double x) {
        if (recording == null) {
            return law.logDensity(x);
        }
        double chance = width(x, upper(x));
        if (chance > 1e-9) {
            return Math.log(chance);
        }
        double from = Math.max(law.least(), recording.lower(x));
        double to = Math.min(law.greatest(), recording.upper(x));
        return from < to ? law.logDensity(from / 2 + to / 2) + Math.log(to - from) : Double.NEGATIVE_INFINITY;
    }

    /** The probabilities of the cells at evenly spaced quantiles. */
    public DoubleSummaryStatistics widths() {
        return IntStream.range(0, PROBES)
                .mapToDouble(i -> law.quantile((i + 0.5) / PROBES))
                .map(x -> recording == null ? x : recording.record(x))
                .map(x -> width(x, upper(x)))
                .summaryStatistics();
    }
}
