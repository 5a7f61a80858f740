package dev.wellspring.stats.fit;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Maximises a smooth function of several variables by BFGS: Nocedal and Wright, Numerical Optimization (2006), section 6.1. */
final class QuasiNewton {
    private static final double PROBE = 1e-6;
    private static final double LONGEST_STEP = 1;

    private QuasiNewton() {}

    /** Starts from the origin. The function is NaN or minus infinity where it is not allowed. It stops once a step gains less than {@code gain}. */
    static double[] maximise(ToDoubleFunction<double[]> function, int size, int steps, double gain) {
        double[] point = new double[size];
        double height = function.applyAsDouble(point);
        double[] slope = slope(function, point, height);
        double[][] inverse = new double[size][size];
        IntStream.range(0, size).forEach(i -> inverse[i][i] = 1);
        for (int step = 0, slow = 0; step < steps && slow < 2; step++) {
            double[] direction = times(inverse, slope);
            double share = Math.min(1, LONGEST_STEP / Math.sqrt(dot(direction, direction)));
            double[] next = plus(point, share, direction);
            double there = function.applyAsDouble(next);
            for (;
                    share > 1e-9 && !(there > height + 1e-4 * share * dot(direction, slope));
                    there = function.applyAsDouble(next)) {
                share /= 4;
                next = plus(point, share, direction);
            }
            if (!(there > height) || Double.isInfinite(there)) {
                break;
            }
            double[] nextSlope = slope(function, next, there);
            update(inverse, plus(next, -1, point), plus(slope, -1, nextSlope));
            slow = there - height < gain ? slow + 1 : 0;
            point = next;
            height = there;
            slope = nextSlope;
        }
        return point;
    }

    /** By central differences, or by one side where the other is not allowed. */
    private static double[] slope(ToDoubleFunction<double[]> function, double[] point, double height) {
        return IntStream.range(0, point.length)
                .mapToDouble(i -> {
                    double[] moved = point.clone();
                    moved[i] = point[i] + PROBE;
                    double ahead = function.applyAsDouble(moved);
                    moved[i] = point[i] - PROBE;
                    double behind = function.applyAsDouble(moved);
                    return DoubleStream.of(
                                            (ahead - behind) / 2,
                                            Math.min(0, height - behind),
                                            Math.max(0, ahead - height))
                                    .filter(Double::isFinite)
                                    .findFirst()
                                    .orElse(0)
                            / PROBE;
                })
                .toArray();
    }

    private static void update(double[][] inverse, double[] step, double[] change) {
        double curvature = dot(step, change);
        double[] image = times(inverse, change);
        double stretch = 1 + dot(change, image) / curvature;
        for (int i = 0; i < step.length && curvature > 1e-18; i++) {
            for (int j = 0; j < step.length; j++) {
                inverse[i][j] += (stretch * step[i] * step[j] - image[i] * step[j] - step[i] * image[j]) / curvature;
            }
        }
    }

    private static double[] times(double[][] matrix, double[] vector) {
        return Arrays.stream(matrix).mapToDouble(row -> dot(row, vector)).toArray();
    }

    private static double[] plus(double[] a, double factor, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> a[i] + factor * b[i])
                .toArray();
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }
}
