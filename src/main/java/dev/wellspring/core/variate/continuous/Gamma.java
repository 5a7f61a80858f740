package dev.wellspring.core.variate.continuous;

import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.math.IncompleteGamma;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.Method;
import dev.wellspring.core.variate.Sampler;

/** The gamma law, and the Erlang and chi-square laws that are cases of it. */
public final class Gamma implements Law {
    private static final Method<Gamma> SQUEEZE = Method.onBits(
            "marsaglia-tsang", "Marsaglia and Tsang (2000): a cubed normal with a squeeze.", Gamma::squeeze);

    public static final Family<Gamma> FAMILY = Family.continuous(
                    "gamma",
                    "Sums of exponentials, and skewed positive values in general.",
                    a -> new Gamma(a.number("shape"), a.number("scale")),
                    Parameter.number("shape", "The shape, k or alpha.")
                            .within(1e-6, 1e12)
                            .withExample("2"),
                    CommonParameters.SCALE)
            .defaultMethod(SQUEEZE)
            .moments("shape*scale", "shape*scale^2");

    public static final Family<Gamma> ERLANG = Family.continuous(
                    "erlang",
                    "The sum of k exponentials that each have this rate.",
                    a -> new Gamma(a.number("k"), 1 / a.number("rate")),
                    Parameter.integer("k", "The number of stages.", 1, 1_000_000_000_000L)
                            .withExample("3"),
                    CommonParameters.RATE)
            .defaultMethod(SQUEEZE)
            .moments("k/rate", "k/rate^2");

    public static final Family<Gamma> CHI_SQUARE = Family.continuous(
                    "chi-square",
                    "The sum of df squared standard normals.",
                    a -> new Gamma(a.number("df") / 2, 2),
                    Parameter.number("df", "Degrees of freedom.")
                            .within(2e-6, 1e12)
                            .withExample("5"))
            .defaultMethod(SQUEEZE)
            .moments("df", "2*df");

    private final double shape;
    private final double scale;
    private final IncompleteGamma standard;

    public Gamma(double shape, double scale) {
        this.shape = shape;
        this.scale = scale;
        standard = new IncompleteGamma(shape);
    }

    @Override
    public double cdf(double x) {
        return standard.tail(x / scale, false);
    }

    @Override
    public double density(double x) {
        return x <= 0 ? 0 : standard.kernel(x / scale) / x;
    }

    @Override
    public double least() {
        return 0;
    }

    @Override
    public double logDensity(double x) {
        return x <= 0 ? Double.NEGATIVE_INFINITY : standard.logKernel(x / scale) - Elementary.log(x);
    }

    @Override
    public double quantile(double u) {
        return scale * standard.quantile(u);
    }

    private Sampler squeeze() {
        return new MarsagliaTsang(shape).sampler(scale);
    }
}
