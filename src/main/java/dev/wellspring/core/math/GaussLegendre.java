package dev.wellspring.core.math;

import java.util.function.DoubleUnaryOperator;

/** Gauss-Legendre quadrature. The nodes are the roots of the Legendre polynomial, found by Newton's method. */
public final class GaussLegendre {
    private final double[] nodes;
    private final double[] weights;

    public GaussLegendre(int n) {
        nodes = new double[n];
        weights = new double[n];
        for (int i = 0; i < n; i++) {
            double x = StrictMath.cos(Math.PI * (i + 0.75) / (n + 0.5));
            double slope = 0;
            for (int iteration = 0; iteration < 8; iteration++) {
                double value = 1;
                double before = 0;
                for (int k = 1; k <= n; k++) {
                    double next = ((2 * k - 1) * x * value - (k - 1) * before) / k;
                    before = value;
                    value = next;
                }
                slope = n * (before - x * value) / (1 - x * x);
                x -= value / slope;
            }
            nodes[i] = (1 - x) / 2;
            weights[i] = 1 / ((1 - x * x) * slope * slope);
        }
    }

    /** The integral over the interval between {@code from} and {@code from + width}, whichever way that points. */
    public double integrate(DoubleUnaryOperator f, double from, double width) {
        double sum = 0;
        for (int i = nodes.length - 1; i >= 0; i--) {
            sum += weights[i] * f.applyAsDouble(from + width * nodes[i]);
        }
        return sum * Math.abs(width);
    }
}
