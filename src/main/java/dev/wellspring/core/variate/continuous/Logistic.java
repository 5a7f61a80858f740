package dev.wellspring.core.variate.continuous;

import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Law;

/** The logistic law. */
public record Logistic(double location, double scale) implements Law {
    public static final Family<Logistic> FAMILY = Family.continuous(
                    "logistic",
                    "The log-odds of a uniform.",
                    a -> new Logistic(a.number("location"), a.number("scale")),
                    CommonParameters.LOCATION,
                    CommonParameters.SCALE)
            .moments("location", "(pi*scale)^2/3");

    @Override
    public double cdf(double x) {
        return 1 / (1 + Elementary.exp((location - x) / scale));
    }

    @Override
    public double density(double x) {
        double tail = cdf(location - Math.abs(x - location));
        return tail * (1 - tail) / scale;
    }

    @Override
    public double logDensity(double x) {
        double distance = Math.abs(x - location) / scale;
        return -distance - 2 * Elementary.log1p(Elementary.exp(-distance)) - Elementary.log(scale);
    }

    @Override
    public double quantile(double u) {
        return location + scale * Elementary.log(u / (1 - u));
    }
}
