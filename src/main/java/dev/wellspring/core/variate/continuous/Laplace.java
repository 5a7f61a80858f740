package dev.wellspring.core.variate.continuous;

import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Law;

/** The Laplace law. */
public record Laplace(double location, double scale) implements Law {
    public static final Family<Laplace> FAMILY = Family.continuous(
                    "laplace",
                    "An exponential on each side of the location.",
                    a -> new Laplace(a.number("location"), a.number("scale")),
                    CommonParameters.LOCATION,
                    CommonParameters.SCALE)
            .moments("location", "2*scale^2");

    @Override
    public double cdf(double x) {
        double tail = scale * density(x);
        return x < location ? tail : 1 - tail;
    }

    @Override
    public double density(double x) {
        return Elementary.exp(-Math.abs(x - location) / scale) / (2 * scale);
    }

    @Override
    public double logDensity(double x) {
        return -Math.abs(x - location) / scale - Elementary.log(2 * scale);
    }

    @Override
    public double quantile(double u) {
        return location + scale * Math.copySign(Elementary.log(2 * Math.min(u, 1 - u)), u - 0.5);
    }
}
