package dev.wellspring.montecarlo;

import java.util.List;

/**
 * An estimate of an integral.
 *
 * @param hits evaluations that fell inside the region
 * @param trace the estimate after fewer points, for plotting its convergence
 * @param points the first points, for plotting
 */
public record Estimate(Stage result, long hits, List<Stage> trace, List<Point> points, List<String> warnings) {

    /** The estimate after {@code count} points, with its confidence interval. */
    public record Stage(long count, double estimate, double standardError, double[] confidenceInterval) {}

    public record Point(double[] coordinates, boolean inside) {}
}
