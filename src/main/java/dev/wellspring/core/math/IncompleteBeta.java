package dev.wellspring.core.math;

/**
 * The beta law, as the law of the odds x / (1 - x), which are precise at both ends. The continued fraction is that of
 * DiDonato and Morris, "Significant digit computation of the incomplete beta function ratios", ACM TOMS 18 (1992).
 */
public final class IncompleteBeta implements Tails {
    private static final int MAX_TERMS = 10_000;

    private final double a;
    private final double b;
    private final double x0;
    private final double y0;
    private final double peak;

    public IncompleteBeta(double a, double b) {
        this.a = a;
        this.b = b;
        x0 = a / (a + b);
        y0 = b / (a + b);
        peak = Math.sqrt(a * y0)
                / Gaussian.ROOT_TWO_PI
                * Elementary.exp(Stirling.error(a + b) - Stirling.error(a) - Stirling.error(b));
    }

    @Override
    public double kernel(double odds) {
        return odds > LARGEST ? 0 : kernel(odds / (1 + odds), 1 / (1 + odds));
    }

    @Override
    public double tail(double odds, boolean upper) {
        return odds > LARGEST ? tail(1, 0, upper) : tail(odds / (1 + odds), 1 / (1 + odds), upper);
    }

    /** A tail at x, given y = 1 - x to full precision. */
    public double tail(double x, double y, boolean upper) {
        if (x <= 0 || y <= 0) {
            return (x <= 0) == upper ? 1 : 0;
        }
        double distance = x * y0 - y * x0;
        if (Math.min(a, b) >= TailQuadrature.LARGE && Math.abs(distance) <= TailQuadrature.NEAR * Math.min(x0, y0)) {
            return TailQuadrature.of(
                    d -> peak
                            * Elementary.exp(a * Elementary.log1pmx(d / x0) + b * Elementary.log1pmx(-d / y0))
                            / ((x0 + d) * (y0 - d)),
                    distance,
                    Math.sqrt(x0 * y0 / (a + b)),
                    upper);
        }
        boolean above = x * (b + 1) > y * (a + 1);
        double tail = Math.min(1, kernel(x, y) / (above ? fraction(b, a, y, x) : fraction(a, b, x, y)));
        return above == upper ? tail : 1 - tail;
    }

    /** The odds with probability p below them and q above. */
    public double odds(double p, double q) {
        double guess;
        if (Math.min(a, b) >= 1) {
            double z = p < q ? Gaussian.quantile(p) : -Gaussian.quantile(q);
            guess = a / b * Elementary.exp(z * Math.sqrt(1 / a + 1 / b) + (1 / b - 1 / a) * (z * z + 2) / 6);
        } else if (p < y0 / 2 || (p < y0 && b < 1)) {
            guess = x0
                    * Elementary.exp(
                            (Elementary.log(p * a / peak) + b * Elementary.log1p(-Math.min(x0, Math.nextDown(1.0))))
                                    / a);
        } else {
            guess = a / b;
        }
        return solve(p, q, guess);
    }

    private double kernel(double x, double y) {
        double distance = x * y0 - y * x0;
        return peak * Elementary.exp(a * Stirling.deviance(x, x0, distance) + b * Stirling.deviance(y, y0, -distance));
    }

    private static double fraction(double a, double b, double x, double y) {
        double lead = a * y - b * x + 1;
        double value = a * lead / (a + 1);
        double c = value;
        double d = 0;
        for (int m = 1; m < MAX_TERMS; m++) {
            double below = a + (2 * m - 1);
            double inner = m * (b - m) * x / below;
            double numerator = (a + (m - 1)) * (a + b + (m - 1)) * x * inner / below;
            double denominator = m + inner + (a + m) * (lead + m * (1 + y)) / (below + 2);
            d = 1 / (denominator + numerator * d);
            c = denominator + numerator / c;
            value *= c * d;
            if (Math.abs(c * d - 1) <= 0x1p-52) {
                break;
            }
        }
        return value;
    }
}
