package dev.wellspring.stats.fit;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds the maximum of a log likelihood in a few parameters, each on a scale of about 1. A bootstrap does this a
 * thousand times, so it takes Newton's steps, which need a tenth of the evaluations of a library's simplex search.
 */
final class Maximiser {
    private static final int NEWTON_STEPS = 60;
    private static final int COMPASS_MOVES = 400;
    private static final double SETTLED = 1e-14;

    private final ToDoubleFunction<double[]> function;
    private final double[] probes;
    private double[] point;
    private double height;

    private Maximiser(ToDoubleFunction<double[]> function, double[] start) {
        this.function = function;
        point = start;
        height = function.applyAsDouble(start);
        probes = DoubleStream.generate(() -> 1e-4).limit(start.length).toArray();
    }

    /** The function is minus infinity, or NaN, where the parameters are not allowed. */
    static double[] of(ToDoubleFunction<double[]> function, double[] start, boolean smooth) {
        Maximiser search = new Maximiser(function, start);
        if (start.length > 0 && !(smooth && search.newton())) {
            search.compass();
        }
        return search.point;
    }

    /** Says whether it settled. */
    private boolean newton() {
        for (int i = 0; i < NEWTON_STEPS; i++) {
            double[] slope = new double[point.length];
            double[] step = solve(curvature(slope), slope);
            double gain = IntStream.range(0, step.length)
                            .mapToDouble(k -> step[k] * slope[k])
                            .sum()
                    / 2;
            if (!(gain >= 0)) {
                return false;
            }
            double share =
                    Math.min(1, 2 / Arrays.stream(step).map(Math::abs).max().orElseThrow());
            while (share > 1e-3 && !tryMove(step, share) && gain > SETTLED) {
                share /= 2;
            }
            if (gain < 1e-9 || share <= 1e-3) {
                return gain < 1e-9;
            }
        }
        return false;
    }

    /** Minus the second derivatives, by central differences. It also gives the first. */
    private double[][] curvature(double[] slope) {
        int n = point.length;
        double[][] curvature = new double[n][n];
        for (int i = 0; i < n; i++) {
            double ahead = probe(i, i, 0.5);
            double behind = probe(i, i, -0.5);
            slope[i] = (ahead - behind) / (2 * probes[i]);
            curvature[i][i] = (2 * height - ahead - behind) / (probes[i] * probes[i]);
            for (int j = 0; j < i; j++) {
                double both = 2 * height - probe(i, j, 1) - probe(i, j, -1);
                curvature[i][j] =
                        (both - curvature[i][i] * probes[i] * probes[i] - curvature[j][j] * probes[j] * probes[j])
                                / (2 * probes[i] * probes[j]);
                curvature[j][i] = curvature[i][j];
            }
        }
        Arrays.setAll(probes, i -> curvature[i][i] > 100 ? Math.max(1e-9, 1e-3 / Math.sqrt(curvature[i][i])) : 1e-4);
        return curvature;
    }

    private double probe(int i, int j, double share) {
        double[] moved = point.clone();
        moved[i] += share * probes[i];
        moved[j] += share * probes[j];
        return function.applyAsDouble(moved);
    }

    /** Gaussian elimination. NaN unless the matrix is positive definite, as it is near a maximum. */
    static double[] solve(double[][] matrix, double[] right) {
        double[] x = right.clone();
        for (int i = 0; i < x.length; i++) {
            double pivot = matrix[i][i] > 0 ? matrix[i][i] : Double.NaN;
            for (int row = 0; row < x.length; row++) {
                double factor = row == i ? 0 : matrix[row][i] / pivot;
                for (int column = 0; column < x.length; column++) {
                    matrix[row][column] -= factor * matrix[i][column];
                }
                x[row] -= factor * x[i];
            }
            matrix[i][i] = pivot;
        }
        Arrays.setAll(x, i -> x[i] / matrix[i][i]);
        return x;
    }

    /** For a likelihood with corners or edges. Kolda, Lewis and Torczon, "Optimization by direct search", SIAM Review 45 (2003). */
    private void compass() {
        double stride = 0.125;
        for (int move = 0; move < COMPASS_MOVES && stride > 1e-7; move++) {
            boolean moved = false;
            for (int i = 0; i < point.length; i++) {
                double[] direction = new double[point.length];
                direction[i] = stride;
                moved |= tryMove(direction, 1) || tryMove(direction, -1);
            }
            stride *= moved ? 1 : 0.25;
        }
    }

    private boolean tryMove(double[] step, double share) {
        double[] moved = IntStream.range(0, step.length)
                .mapToDouble(i -> point[i] + share * step[i])
                .toArray();
        double there = function.applyAsDouble(moved);
        if (!(there > height || (Double.isNaN(height) && !Double.isNaN(there)))) {
            return false;
        }
        point = moved;
        height = there;
        return true;
    }
}
