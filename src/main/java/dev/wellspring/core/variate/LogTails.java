package dev.wellspring.core.variate;

import dev.wellspring.core.math.Elementary;
import java.util.function.DoubleUnaryOperator;

/** The logarithm of a continuous law's tail, however far out: its density is integrated relative to its value at x. */
public final class LogTails {
    private static final double STEP = 1.0 / 16;
    private static final int NODES = 64;

    private LogTails() {}

    /** ln P(X <= x). */
    public static double below(Law law, double x) {
        double direct = law.cdf(x);
        return direct > 1e-290 ? Elementary.log(direct) : integrate(law, x, law.least());
    }

    /** ln P(X > x). */
    public static double above(Law law, double x) {
        double direct = 1 - law.cdf(x);
        return direct > 1e-3 ? Elementary.log(direct) : integrate(law, x, law.greatest());
    }

    /** In r, the logarithm of the distance from a finite end or from the median, every tail falls at least exponentially. */
    private static double integrate(Law law, double x, double end) {
        boolean bounded = Double.isFinite(end);
        double anchor = bounded ? end : law.quantile(0.5);
        if (x < law.least() || x > law.greatest() || x == anchor) {
            return Double.NEGATIVE_INFINITY;
        }
        double sign = bounded ? -1 : 1;
        DoubleUnaryOperator logIntegrand =
                r -> law.logDensity(anchor + (x - anchor) * Elementary.exp(sign * r)) + sign * r;
        double start = law.logDensity(x);
        if (!Double.isFinite(start)) {
            return Double.NEGATIVE_INFINITY;
        }
        double scale = 1;
        while (scale > 1e-15 && !(logIntegrand.applyAsDouble(scale) > start - 4)) {
            scale /= 2;
        }
        // The exp-sinh rule: Takahasi and Mori, "Double exponential formulas for numerical integration", Publ. RIMS 9
        // (1974).
        double sum = 0;
        for (int node = -NODES; node <= NODES; node++) {
            double growth = Elementary.exp(node * STEP);
            double r = scale * Elementary.exp(Math.PI / 4 * (growth - 1 / growth));
            double term = Elementary.exp(logIntegrand.applyAsDouble(r) - start) * r * (growth + 1 / growth);
            sum += Double.isFinite(term) ? term : 0;
        }
        return start + Elementary.log(Math.abs(x - anchor)) + Elementary.log(sum * STEP * Math.PI / 4);
    }
}
