package dev.wellspring.core.variate.continuous;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.math.Gaussian;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Law;

/** The normal law held to an interval. It is worked from the upper tail, and mirrored if it lies below the mean. */
public final class TruncatedNormal implements Law {
    public static final Family<TruncatedNormal> FAMILY = Family.continuous(
                    "truncated-normal",
                    "A normal that is held between min and max.",
                    TruncatedNormal::new,
                    CommonParameters.MEAN,
                    CommonParameters.SD,
                    CommonParameters.place("min", "The lower end, if there is one.")
                            .optional()
                            .withExample("-1"),
                    CommonParameters.place("max", "The upper end, if there is one.")
                            .optional()
                            .withExample("2"))
            .limits("The interval is at least 1e-6 sd wide, and starts within 1e4 sd of the mean.");

    /** From here on the tail is taken in logarithms, since it would soon underflow. */
    private static final double FAR = 20;

    private final double mean;
    private final double sd;
    private final double min;
    private final double max;
    private final boolean mirrored;
    private final double a;
    private final double b;

    /** The tails above a and b, and their ratio. */
    private final double aboveA;

    private final double aboveB;
    private final double ratio;
    private final double belowA;

    private TruncatedNormal(Arguments arguments) {
        mean = arguments.number("mean");
        sd = arguments.number("sd");
        min = arguments.number("min", Double.NEGATIVE_INFINITY);
        max = arguments.number("max", Double.POSITIVE_INFINITY);
        CommonParameters.requireOrder(min, max);
        mirrored = max <= mean;
        a = (mirrored ? mean - max : min - mean) / sd;
        b = (mirrored ? mean - min : max - mean) / sd;
        if (a > 1e4 || (max - min) / sd < 1e-6) {
            throw new BadInputException(
                    "min, max", "must be at least 1e-6 sd apart, and the nearer within 1e4 sd of the mean.");
        }
        belowA = Gaussian.cdf(a);
        aboveA = Gaussian.cdf(-a);
        aboveB = Gaussian.cdf(-b);
        ratio = relativeTail(b);
    }

    @Override
    public double cdf(double x) {
        if (x <= min || x >= max) {
            return x <= min ? 0 : 1;
        }
        double tail = relativeTail(standard(x));
        return CommonParameters.clamp((mirrored ? tail - ratio : 1 - tail) / (1 - ratio), 0, 1);
    }

    @Override
    public double density(double x) {
        double z = standard(x);
        double relative =
                a > 0 ? Elementary.exp((a - z) * (a + z) / 2) / Gaussian.mills(a) : Gaussian.density(z) / aboveA;
        return x < min || x > max ? 0 : relative / (1 - ratio) / sd;
    }

    @Override
    public double least() {
        return min;
    }

    @Override
    public double greatest() {
        return max;
    }

    @Override
    public double logDensity(double x) {
        double z = standard(x);
        double relative = a > 0
                ? (a - z) * (a + z) / 2 - Elementary.log(Gaussian.mills(a))
                : Gaussian.logDensity(z) - Elementary.log(aboveA);
        return x < min || x > max ? Double.NEGATIVE_INFINITY : relative - Elementary.log((1 - ratio) * sd);
    }

    @Override
    public double quantile(double u) {
        double z = mirrored ? -standardQuantile(1 - u, u) : standardQuantile(u, 1 - u);
        return CommonParameters.clamp(mean + sd * z, min, max);
    }

    private double standard(double x) {
        return (mirrored ? mean - x : x - mean) / sd;
    }

    /** The tail above z as a share of that above a. */
    private double relativeTail(double z) {
        return a > 0
                ? Elementary.exp((a - z) * (a + z) / 2) * Gaussian.mills(z) / Gaussian.mills(a)
                : Gaussian.cdf(-z) / aboveA;
    }

    private double standardQuantile(double p, double q) {
        if (a < FAR) {
            double below = belowA + p * (aboveA - aboveB);
            return below < 0.5
                    ? Gaussian.quantile(below)
                    : -Gaussian.quantile(Math.max(Double.MIN_VALUE, aboveB + q * (aboveA - aboveB)));
        }
        double target = Elementary.log(q + p * ratio);
        double start = Gaussian.mills(a);
        double beyond = -target * start;
        for (int i = 0; i < 20; i++) {
            double mills = Gaussian.mills(a + beyond);
            double miss = Elementary.log(mills / start) - beyond * (a + beyond / 2) - target;
            beyond += miss * mills;
            if (Math.abs(miss) < 1e-7) {
                break;
            }
        }
        return a + beyond;
    }
}
