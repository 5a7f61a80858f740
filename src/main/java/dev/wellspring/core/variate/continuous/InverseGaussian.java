package dev.wellspring.core.variate.continuous;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.math.Gaussian;
import dev.wellspring.core.math.Tails;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.Method;
import dev.wellspring.core.variate.Rejection;
import dev.wellspring.core.variate.Sampler;

/** The inverse Gaussian law. As {@link Tails} it is in units of its mean, where only shape / mean matters. */
public final class InverseGaussian implements Law, Tails {
    public static final Family<InverseGaussian> FAMILY = Family.continuous(
                    "inverse-gaussian",
                    "The time at which a drifting Brownian motion first hits a level.",
                    a -> new InverseGaussian(a.number("mean"), a.number("shape")),
                    Parameter.positive("mean", "The mean.").orElse("1"),
                    Parameter.positive("shape", "The shape, lambda.").withExample("2"))
            .defaultMethod(Method.onBits(
                    "two-roots", "Michael, Schucany and Haas (1976), on a ziggurat normal.", InverseGaussian::twoRoots))
            .moments("mean", "mean^3/shape")
            .limits("shape / mean is from 1e-6 to 1e9.");

    private final double mean;
    private final double phi;

    private InverseGaussian(double mean, double shape) {
        this.mean = mean;
        phi = shape / mean;
        if (phi < 1e-6 || phi > 1e9) {
            throw new BadInputException("shape", "must be from 1e-6 to 1e9 times the mean.");
        }
    }

    @Override
    public double cdf(double x) {
        return x <= 0 ? 0 : tail(Math.min(x / mean, LARGEST), false);
    }

    @Override
    public double density(double x) {
        return x <= 0 ? 0 : kernel(x / mean) / x;
    }

    @Override
    public double least() {
        return 0;
    }

    @Override
    public double logDensity(double x) {
        double root = Math.sqrt(phi * mean / x);
        return x <= 0
                ? Double.NEGATIVE_INFINITY
                : Elementary.log(root / x) + Gaussian.logDensity(root * (x / mean - 1));
    }

    @Override
    public double quantile(double u) {
        double z = Gaussian.quantile(u);
        return mean
                * solve(
                        u,
                        1 - u,
                        z < 0 ? 1 / largerRoot(z) : phi > 1 ? largerRoot(z) : Math.min(1, phi / ((1 - u) * (1 - u))));
    }

    /** Written with Mills' ratio, since the usual factor exp(2 phi) overflows. */
    @Override
    public double tail(double x, boolean upper) {
        double root = Math.sqrt(phi) / Math.sqrt(x);
        double z = root * (x - 1);
        double reflected = Gaussian.mills(root * (x + 1));
        double away = Gaussian.density(z) * (Gaussian.mills(Math.abs(z)) + (z < 0 ? reflected : -reflected));
        return (z < 0) != upper ? away : 1 - away;
    }

    @Override
    public double kernel(double x) {
        double root = Math.sqrt(phi) / Math.sqrt(x);
        return root * Gaussian.density(root * (x - 1));
    }

    /** The paper takes the smaller root by a subtraction that cancels. It is the reciprocal of this one. */
    private double largerRoot(double z) {
        double w = z * z / (2 * phi);
        return 1 + w + Math.sqrt(w * (w + 2));
    }

    private Sampler twoRoots() {
        return Rejection.sampler((source, trials) -> {
            double larger = largerRoot(Ziggurat.nextNormal(source));
            return source.nextUniform() * (1 + larger) <= larger ? mean / larger : mean * larger;
        });
    }
}
