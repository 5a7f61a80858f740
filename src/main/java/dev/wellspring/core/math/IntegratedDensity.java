package dev.wellspring.core.math;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** The CDF of a density that has no closed form, from quadrature over equal panels. It need not be normalised. */
public final class IntegratedDensity {
    private static final GaussLegendre RULE = new GaussLegendre(6);

    private final DoubleUnaryOperator density;
    private final double min;
    private final double width;
    private final double[] below;

    public IntegratedDensity(DoubleUnaryOperator density, double min, double max, int panels) {
        this.density = density;
        this.min = min;
        width = (max - min) / panels;
        below = new double[panels + 1];
        for (int i = 0; i < panels; i++) {
            below[i + 1] = below[i] + RULE.integrate(density, min + i * width, width);
        }
    }

    public double total() {
        return below[below.length - 1];
    }

    public double cdf(double x) {
        double place = (x - min) / width;
        if (place <= 0 || place >= below.length - 1) {
            return place <= 0 ? 0 : 1;
        }
        double start = min + Math.floor(place) * width;
        return Math.min(1, (below[(int) place] + RULE.integrate(density, start, x - start)) / total());
    }

    /** By Newton's method inside a panel, over which the density must be positive and change little. */
    public double quantile(double p) {
        double target = p * total();
        int found = Arrays.binarySearch(below, target);
        int panel = Math.min(below.length - 2, found >= 0 ? found : -found - 2);
        double start = min + panel * width;
        double wanted = target - below[panel];
        double into = width * wanted / (below[panel + 1] - below[panel]);
        for (int i = 0; i < 20; i++) {
            double step = (wanted - RULE.integrate(density, start, into)) / density.applyAsDouble(start + into);
            into = Math.max(0, Math.min(width, into + step));
            if (Math.abs(step) < 1e-7 * width) {
                break;
            }
        }
        return start + into;
    }
}
