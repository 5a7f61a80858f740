package dev.wellspring.core.math;

import java.util.stream.IntStream;

/**
 * Factorials as Stirling's formula and its error, which keeps densities accurate at large parameters. Loader, "Fast
 * and accurate computation of binomial probabilities" (2000).
 */
public final class Stirling {
    private static final double SERIES_FROM = 16;
    private static final double[] SMALL = IntStream.range(0, (int) SERIES_FROM)
            .mapToDouble(Stirling::byRecurrence)
            .toArray();
    private static final double LOG_ROOT_TWO_PI = Elementary.log(2 * Math.PI) / 2;

    private Stirling() {}

    /** ln x! less ln(sqrt(2 pi x) (x / e)^x), for positive x. */
    public static double error(double x) {
        if (x < SERIES_FROM) {
            return x == Math.rint(x) ? SMALL[(int) x] : byRecurrence(x);
        }
        double r = 1 / (x * x);
        return (1.0 / 12
                        - r
                                * (1.0 / 360
                                        - r
                                                * (1.0 / 1260
                                                        - r * (1.0 / 1680 - r * (1.0 / 1188 - r * (691.0 / 360360))))))
                / x;
    }

    /** For positive x; otherwise NaN. */
    public static double logGamma(double x) {
        return x > 0 ? error(x) + (x - 0.5) * Elementary.log(x) - x + LOG_ROOT_TWO_PI : Double.NaN;
    }

    /** ln(x / centre) - (x - centre) / centre, given that difference to full precision. */
    public static double deviance(double x, double centre, double difference) {
        double relative = difference / centre;
        return relative > -0.4 ? Elementary.log1pmx(relative) : Elementary.log(x / centre) - relative;
    }

    public static double logPoisson(double k, double mean) {
        return k == 0 ? -mean : k * deviance(mean, k, mean - k) - error(k) - Elementary.log(k) / 2 - LOG_ROOT_TWO_PI;
    }

    /** The log probability of these successes and failures, which need not be whole, in any order. */
    public static double logBinomial(double successes, double failures, double p) {
        if (successes == 0 || failures == 0) {
            return successes > 0 ? successes * Elementary.log(p) : failures > 0 ? failures * Elementary.log1p(-p) : 0;
        }
        double n = successes + failures;
        double excess = failures * p - successes * (1 - p);
        return successes * deviance(n * p, successes, excess)
                + failures * deviance(n * (1 - p), failures, -excess)
                + error(n)
                - error(successes)
                - error(failures)
                + Elementary.log(n / (successes * failures)) / 2
                - LOG_ROOT_TWO_PI;
    }

    private static double byRecurrence(double x) {
        double sum = 0;
        double y = x;
        for (; y < SERIES_FROM; y++) {
            double r = 1 / y;
            sum += y < 1 ? (y + 0.5) * Elementary.log1p(r) - 1 : (y + 0.5) * Elementary.log1pmx(r) + r / 2;
        }
        return sum + error(y);
    }
}
