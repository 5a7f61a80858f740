package dev.wellspring.core.math;

/** The gamma law of shape a and scale 1. Series and continued fraction as in NIST's DLMF, 8.7.1 and 8.9.2. */
public final class IncompleteGamma implements Tails {
    private static final int MAX_TERMS = 10_000;

    private final double a;
    private final double peak;

    public IncompleteGamma(double a) {
        this.a = a;
        peak = Math.sqrt(a) / Gaussian.ROOT_TWO_PI * Elementary.exp(-Stirling.error(a));
    }

    @Override
    public double kernel(double x) {
        return x > LARGEST ? 0 : peak * Elementary.exp(a * Stirling.deviance(x, a, x - a));
    }

    public double logKernel(double x) {
        return Elementary.log(peak) + a * Stirling.deviance(x, a, x - a);
    }

    @Override
    public double tail(double x, boolean upper) {
        if (x <= 0 || x > LARGEST) {
            return (x <= 0) == upper ? 1 : 0;
        }
        if (a >= TailQuadrature.LARGE && Math.abs(x - a) <= TailQuadrature.NEAR * a) {
            return TailQuadrature.of(
                    d -> peak * Elementary.exp(a * Elementary.log1pmx(d / a)) / (a + d), x - a, Math.sqrt(a), upper);
        }
        boolean above = x > a + 1;
        double tail = Math.min(1, kernel(x) * (above ? fraction(x) : series(x)));
        return above == upper ? tail : 1 - tail;
    }

    public double quantile(double p) {
        // The initial guess is Wilson and Hilferty's cube, PNAS 17 (1931), or the first term of the series where that
        // is larger.
        double cube = 1 - 1 / (9 * a) + Gaussian.quantile(p) / (3 * Math.sqrt(a));
        double small = a * Elementary.exp(Elementary.log(p * a / peak) / a - 1);
        return solve(p, 1 - p, Math.max(a * cube * cube * cube, small));
    }

    private double series(double x) {
        double term = 1 / a;
        double sum = term;
        for (int n = 1; n < MAX_TERMS && term > sum * 0x1p-55; n++) {
            term *= x / (a + n);
            sum += term;
        }
        return sum;
    }

    /** By the method of Lentz, Applied Optics 15 (1976). */
    private double fraction(double x) {
        double value = x + 1 - a;
        double c = value;
        double d = 0;
        for (int n = 1; n < MAX_TERMS; n++) {
            double numerator = n * (a - n);
            double denominator = x - a + (2 * n + 1);
            d = 1 / (denominator + numerator * d);
            c = denominator + numerator / c;
            value *= c * d;
            if (Math.abs(c * d - 1) <= 0x1p-52) {
                break;
            }
        }
        return 1 / value;
    }
}
