package dev.wellspring.core.variate.continuous;

import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.math.Gaussian;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Law;

/** The Rayleigh law. */
public record Rayleigh(double scale) implements Law {
    public static final Family<Rayleigh> FAMILY = Family.continuous(
                    "rayleigh",
                    "The length of a vector of two independent normals whose sd is scale.",
                    a -> new Rayleigh(a.number("scale")),
                    CommonParameters.SCALE)
            .method(CommonParameters.minusLog("scale sqrt(-2 ln u)", law -> log -> law.scale * Math.sqrt(2 * log)))
            .moments("scale*sqrt(pi/2)", "scale^2*(2-pi/2)");

    @Override
    public double cdf(double x) {
        return x <= 0 ? 0 : -StrictMath.expm1(-(x / scale) * (x / scale) / 2);
    }

    @Override
    public double density(double x) {
        return x <= 0 ? 0 : x / scale * Gaussian.density(x / scale) * Gaussian.ROOT_TWO_PI / scale;
    }

    @Override
    public double least() {
        return 0;
    }

    @Override
    public double logDensity(double x) {
        return x <= 0 ? Double.NEGATIVE_INFINITY : Elementary.log(x / scale / scale) - (x / scale) * (x / scale) / 2;
    }

    @Override
    public double quantile(double u) {
        return scale * Math.sqrt(2 * CommonParameters.exponential(u));
    }
}
