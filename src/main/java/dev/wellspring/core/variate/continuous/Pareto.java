package dev.wellspring.core.variate.continuous;

import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Law;

/** The Pareto law of the first kind. */
public record Pareto(double shape, double scale) implements Law {
    public static final Family<Pareto> FAMILY = Family.continuous(
                    "pareto",
                    "A power-law tail that starts at scale.",
                    a -> new Pareto(a.number("shape"), a.number("scale")),
                    Parameter.number("shape", "The tail index.")
                            .within(0.06, 1e9)
                            .withExample("3"),
                    CommonParameters.SCALE)
            .moments("if(shape>1,shape*scale/(shape-1),1/0)", "if(shape>2,scale^2*shape/((shape-1)^2*(shape-2)),1/0)")
            .limits(CommonParameters.OVERFLOW);

    @Override
    public double cdf(double x) {
        return x <= scale ? 0 : -StrictMath.expm1(-shape * Elementary.log(x / scale));
    }

    @Override
    public double density(double x) {
        return x < scale ? 0 : shape / x * StrictMath.pow(scale / x, shape);
    }

    @Override
    public double least() {
        return scale;
    }

    @Override
    public double logDensity(double x) {
        return x < scale ? Double.NEGATIVE_INFINITY : Elementary.log(shape / x) + shape * Elementary.log(scale / x);
    }

    @Override
    public double quantile(double u) {
        return scale * Elementary.exp(CommonParameters.exponential(u) / shape);
    }

    @Override
    public double atZero() {
        return scale;
    }
}
