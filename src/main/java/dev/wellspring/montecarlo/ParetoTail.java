package dev.wellspring.montecarlo;

import dev.wellspring.core.math.Elementary;
import java.util.Arrays;

/**
 * The shape of a generalised Pareto law fitted to the largest values: at most 0 for a light tail, 1/2 where the variance becomes
 * infinite, and 1 where the mean does. Zhang and Stephens, Technometrics 51 (2009), on as many values as Vehtari and others take
 * in "Pareto smoothed importance sampling", JMLR 25 (2024).
 */
final class ParetoTail {
    private static final int GRID = 50;

    private ParetoTail() {}

    /** Estimates the shape from the sorted largest of {@code count} values. Returns 0 if most of them tie. */
    static double shape(double[] largest, long count) {
        int size = (int) Math.min(largest.length - 1, Math.min((double) count / 5, 3 * Math.sqrt((double) count)));
        double threshold = largest[largest.length - 1 - size];
        double[] excess = Arrays.stream(largest)
                .map(x -> x - threshold)
                .filter(x -> x > 0)
                .toArray();
        if (excess.length < 10) {
            return 0;
        }
        double quartile = excess[(excess.length + 2) / 4 - 1];
        double[] slopes = new double[GRID];
        double[] logLikelihoods = new double[GRID];
        for (int j = 0; j < GRID; j++) {
            slopes[j] = (Math.sqrt(GRID / (j + 0.5)) - 1) / (3 * quartile) - 1 / excess[excess.length - 1];
            double shape = shapeAt(slopes[j], excess);
            logLikelihoods[j] = excess.length * (Elementary.log(slopes[j] / shape) - shape - 1);
        }
        double best =
                Arrays.stream(logLikelihoods).filter(Double::isFinite).max().orElse(0);
        double weights = 0;
        double weighted = 0;
        for (int j = 0; j < GRID; j++) {
            double weight = Double.isFinite(logLikelihoods[j]) ? Elementary.exp(logLikelihoods[j] - best) : 0;
            weights += weight;
            weighted += weight * slopes[j];
        }
        // Without a finite likelihood, the values span more than a double's range.
        return weights > 0 ? shapeAt(weighted / weights, excess) : Double.POSITIVE_INFINITY;
    }

    private static double shapeAt(double slope, double[] excess) {
        return Arrays.stream(excess).reduce(0, (sum, x) -> sum + Elementary.log1p(slope * x)) / excess.length;
    }
}
