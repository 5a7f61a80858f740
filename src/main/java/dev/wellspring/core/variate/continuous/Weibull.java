package dev.wellspring.core.variate.continuous;

import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Law;

/** The Weibull law. */
public record Weibull(double shape, double scale) implements Law {
    public static final Family<Weibull> FAMILY = Family.continuous(
                    "weibull",
                    "Lifetimes whose hazard is a power of age.",
                    a -> new Weibull(a.number("shape"), a.number("scale")),
                    Parameter.number("shape", "Above 1 the hazard rises; below 1 it falls.")
                            .within(0.01, 1e9)
                            .withExample("1.5"),
                    CommonParameters.SCALE)
            .moments("scale*gamma(1+1/shape)", "scale^2*(gamma(1+2/shape)-gamma(1+1/shape)^2)");

    @Override
    public double cdf(double x) {
        return x <= 0 ? 0 : -StrictMath.expm1(-StrictMath.pow(x / scale, shape));
    }

    @Override
    public double density(double x) {
        double power = StrictMath.pow(x / scale, shape);
        return x <= 0 || power > 1000 ? 0 : shape / x * power * Elementary.exp(-power);
    }

    @Override
    public double least() {
        return 0;
    }

    @Override
    public double logDensity(double x) {
        double logPower = shape * Elementary.log(x / scale);
        return x <= 0 ? Double.NEGATIVE_INFINITY : Elementary.log(shape / x) + logPower - Elementary.exp(logPower);
    }

    @Override
    public double quantile(double u) {
        return scale * Elementary.root(CommonParameters.exponential(u), shape);
    }
}
