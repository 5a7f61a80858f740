package dev.wellspring.core.variate.continuous;

import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Law;

/** The power-function law. */
public record Power(double exponent) implements Law {
    public static final Family<Power> FAMILY = Family.continuous(
                    "power",
                    "The CDF is x^exponent, from 0 to 1.",
                    a -> new Power(a.number("exponent")),
                    Parameter.number("exponent", "The power in the CDF.")
                            .within(1e-3, 1e9)
                            .withExample("2"))
            .moments("exponent/(exponent+1)", "exponent/((exponent+1)^2*(exponent+2))");

    @Override
    public double cdf(double x) {
        return StrictMath.pow(CommonParameters.clamp(x, 0, 1), exponent);
    }

    @Override
    public double density(double x) {
        return x <= 0 || x > 1 ? 0 : exponent * StrictMath.pow(x, exponent - 1);
    }

    @Override
    public double least() {
        return 0;
    }

    @Override
    public double greatest() {
        return 1;
    }

    @Override
    public double quantile(double u) {
        return Elementary.root(u, exponent);
    }
}
