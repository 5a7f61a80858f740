package dev.wellspring.stats.resolution;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/**
 * A resolution that some values may have.
 *
 * @param slack how far a value may lie from it, having been printed or stored since
 */
record ResolutionCandidate(Resolution resolution, DoubleUnaryOperator slack, DoublePredicate holds) {
    /** A value that went through a little arithmetic is off by this many of its last bits. */
    static final int ULPS = 4;

    static ResolutionCandidate onGrid(Grid grid, DoubleUnaryOperator slack) {
        return new ResolutionCandidate(grid, slack, x -> grid.miss(x) <= slack.applyAsDouble(x) + ULPS * Math.ulp(x));
    }

    boolean holdsAll(double[] values) {
        return Arrays.stream(values).allMatch(holds);
    }

    /**
     * The sum of the log gaps at the values. It is larger for a coarser resolution, which is less likely to fit by
     * chance.
     */
    double logGaps(double[] values) {
        return Arrays.stream(values)
                .filter(x -> x != 0)
                .map(x -> Math.log(resolution.gapAt(x)))
                .sum();
    }

    /** How far a value may lie from what was recorded in this way. */
    double error(double x) {
        return resolution.gapAt(x) / 2 + slack.applyAsDouble(x);
    }
}
