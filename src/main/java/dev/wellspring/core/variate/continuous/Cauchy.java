package dev.wellspring.core.variate.continuous;

import dev.wellspring.core.math.Turns;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Law;

/** The Cauchy law. */
public record Cauchy(double location, double scale) implements Law {
    public static final Family<Cauchy> FAMILY = Family.continuous(
            "cauchy",
            "Tails so heavy that there is no mean.",
            a -> new Cauchy(a.number("location"), a.number("scale")),
            CommonParameters.LOCATION,
            CommonParameters.SCALE);

    @Override
    public double cdf(double x) {
        return StrictMath.atan2(scale, location - x) / Math.PI;
    }

    @Override
    public double density(double x) {
        double z = (x - location) / scale;
        return 1 / (Math.PI * scale * (1 + z * z));
    }

    /** As -cot(pi u): the usual tan(pi (u - 1/2)) loses the far tails. */
    @Override
    public double quantile(double u) {
        return location - scale * (Turns.cos(u / 2) / Turns.sin(u / 2));
    }
}
