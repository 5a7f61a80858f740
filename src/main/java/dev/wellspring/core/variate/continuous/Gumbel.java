package dev.wellspring.core.variate.continuous;

import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Law;

/** The Gumbel law of maxima. */
public record Gumbel(double location, double scale) implements Law {
    public static final Family<Gumbel> FAMILY = Family.continuous(
                    "gumbel",
                    "The largest of many values with light tails.",
                    a -> new Gumbel(a.number("location"), a.number("scale")),
                    CommonParameters.LOCATION,
                    CommonParameters.SCALE)
            .moments("location+0.5772156649015329*scale", "(pi*scale)^2/6");

    @Override
    public double cdf(double x) {
        return Elementary.exp(-Elementary.exp((location - x) / scale));
    }

    @Override
    public double density(double x) {
        double z = (location - x) / scale;
        return Elementary.exp(z - Elementary.exp(z)) / scale;
    }

    @Override
    public double logDensity(double x) {
        double z = (location - x) / scale;
        return z - Elementary.exp(z) - Elementary.log(scale);
    }

    @Override
    public double quantile(double u) {
        return location - scale * Elementary.log(-Elementary.log(u));
    }
}
