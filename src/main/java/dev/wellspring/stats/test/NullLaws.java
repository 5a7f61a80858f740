package dev.wellspring.stats.test;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** The upper tails of the statistics that compare an empirical CDF with the uniform one. */
final class NullLaws {
    /** Commons Statistics has this law (Simard and L'Ecuyer, 2011), but offers it only through a test that sorts again. */
    private static final MethodHandle KOLMOGOROV = kolmogorovTail();

    private static final int TALBOT_NODES = 24;

    private NullLaws() {}

    static double kolmogorov(double d, int n) {
        try {
            return (double) KOLMOGOROV.invokeExact(d, n);
        } catch (Throwable e) {
            throw new IllegalStateException(e);
        }
    }

    /** Marsaglia and Marsaglia, "Evaluating the Anderson-Darling distribution", Journal of Statistical Software 9 (2004). */
    static double andersonDarling(double z, int n) {
        double join = 7;
        if (z > join) {
            // Their fit is good only to about 1e-6, so the far tail follows its asymptotic form from here.
            return andersonDarling(join, n)
                    * Math.exp(join - z)
                    * Math.sqrt(join / z)
                    * (1 - 7 / (36 * z))
                    / (1 - 7 / (36 * join));
        }
        double limit = z <= 0
                ? 0
                : z < 2
                        ? Math.exp(-1.2337141 / z)
                                / Math.sqrt(z)
                                * polynomial(z, 2.00012, 0.247105, -0.0649821, 0.0347962, -0.011672, 0.00168691)
                        : Math.exp(
                                -Math.exp(polynomial(z, 1.0776, -2.30695, 0.43424, -0.082433, 0.008056, -0.0003146)));
        return clamp(1 - limit - finiteSample(limit, n));
    }

    /**
     * The limit and its 1/n term, from Csorgo and Faraway, "The exact and asymptotic distributions of Cramer-von Mises
     * statistics", JRSS B 58 (1996). Their Laplace transform is inverted on Talbot's contour: Abate and Valko (2004).
     */
    static double cramerVonMises(double w, int n) {
        // The 1/n term grows as w^2 / n and would soon swamp the limit, so the far tail follows its asymptotic form.
        double join = Math.min(3, 0.28 * Math.sqrt(n));
        if (w >= n / 3.0 || w <= 1 / (12.0 * n)) {
            return w >= n / 3.0 ? 0 : 1;
        }
        if (w > join) {
            return cramerVonMises(join, n) * Math.exp(Math.PI * Math.PI / 2 * (join - w)) * Math.sqrt(join / w);
        }
        double r = 0.4 * TALBOT_NODES / w;
        double sum =
                Math.exp(r * w) * cdfTransform(Complex.ofCartesian(r, 0), n).real() / 2;
        for (int k = 1; k < TALBOT_NODES; k++) {
            double angle = k * Math.PI / TALBOT_NODES;
            double cot = 1 / Math.tan(angle);
            Complex s = Complex.ofCartesian(r * angle * cot, r * angle);
            sum += s.multiply(w)
                    .exp()
                    .multiply(cdfTransform(s, n))
                    .multiply(Complex.ofCartesian(1, angle + (angle * cot - 1) * cot))
                    .real();
        }
        return clamp(1 - sum * r / TALBOT_NODES);
    }

    /** Where a falling tail reaches alpha, between two bounds. */
    static double critical(DoubleUnaryOperator tail, double alpha, double low, double high) {
        DoubleUnaryOperator excess = x -> Math.log(Math.max(Double.MIN_NORMAL, tail.applyAsDouble(x)) / alpha);
        if (excess.applyAsDouble(low) <= 0) {
            return low;
        }
        return excess.applyAsDouble(high) >= 0 ? high : new BrentSolver(1e-11, 0, 1e-11).findRoot(excess, low, high);
    }

    private static Complex cdfTransform(Complex t, int n) {
        Complex s = t.multiply(2).sqrt();
        Complex decay = s.multiply(-2).exp();
        // sqrt(s / sinh s), in factors that each stay on their principal branch.
        Complex phi = s.multiply(2)
                .sqrt()
                .multiply(s.multiply(-0.5).exp())
                .divide(decay.subtractFrom(1).sqrt());
        Complex phi2 = phi.multiply(phi);
        Complex term = t.multiply(-1.0 / 72)
                .add(1.0 / 12)
                .subtract(phi2.divide(36))
                .subtract(phi2.multiply(phi2).divide(32))
                .subtract(s.multiply(decay.add(1)).divide(decay.subtractFrom(1)).multiply(7.0 / 288));
        return phi.multiply(term.divide(n).add(1)).divide(t);
    }

    private static double finiteSample(double x, double n) {
        if (x > 0.8) {
            // The published coefficients leave -0.0006 at x = 1, where the correction must vanish.
            return (polynomial(x, -130.2137, 745.2337, -1705.091, 1950.646, -1116.36, 255.7844)
                            + 0.0006 * Math.pow(x, 100))
                    / n;
        }
        double c = 0.01265 + 0.1757 / n;
        if (x < c) {
            return Math.sqrt(x / c) * (1 - x / c) * (49 * x / c - 102) * polynomial(1 / n, 0, 0.00006, 0.00078, 0.0037);
        }
        return polynomial((x - c) / (0.8 - c), -0.00022633, 6.54034, -14.6538, 14.458, -8.259, 1.91864)
                * polynomial(1 / n, 0, 0.04213, 0.01365);
    }

    private static double polynomial(double x, double... coefficients) {
        double sum = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            sum = sum * x + coefficients[i];
        }
        return sum;
    }

    private static double clamp(double p) {
        return Math.max(0, Math.min(1, p));
    }

    private static MethodHandle kolmogorovTail() {
        try {
            Class<?> law = Class.forName("org.apache.commons.statistics.inference.KolmogorovSmirnovDistribution$Two");
            return MethodHandles.privateLookupIn(law, MethodHandles.lookup())
                    .findStatic(law, "sf", MethodType.methodType(double.class, double.class, int.class));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
