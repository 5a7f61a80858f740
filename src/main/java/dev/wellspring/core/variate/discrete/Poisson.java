package dev.wellspring.core.variate.discrete;

import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.math.IncompleteGamma;
import dev.wellspring.core.math.Stirling;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Method;
import dev.wellspring.core.variate.Rejection;

/** The Poisson law. */
public final class Poisson extends CountLaw {
    static final double MAX_MEAN = 1e12;

    public static final Family<Poisson> FAMILY = Family.discrete(
                    "poisson",
                    "The number of events in a fixed time.",
                    a -> new Poisson(a.number("mean")),
                    Parameter.number("mean", "The mean, lambda.")
                            .within(0, MAX_MEAN)
                            .withExample("4"))
            .method(Method.onUniforms(
                    "ptrs",
                    "Hormann's transformed rejection (1993); below a mean of 10, a sequential search.",
                    "varies",
                    law -> Rejection.sampler(draw(law.mean))))
            .moments("mean", "mean")
            .limits(SMALL_TABLE);

    private final double mean;

    private Poisson(double mean) {
        super(0, mean == 0 ? 0 : (double) Parameter.MAX_EXACT);
        this.mean = mean;
    }

    /**
     * Hormann, "The transformed rejection method for generating Poisson random variables", Insurance: Mathematics and
     * Economics 12 (1993). The final test uses Loader's probabilities: the usual k ln(mean) - ln k! cancels at a large
     * mean, which distorts the variance.
     */
    static Rejection.Draw draw(double mean) {
        if (mean < TransformedRejection.LEAST_MEAN) {
            return TransformedRejection.sequential(Elementary.exp(-mean), k -> mean / (k + 1));
        }
        double b = 0.931 + 2.53 * Math.sqrt(mean);
        return new TransformedRejection(
                -0.059 + 0.02483 * b,
                b,
                mean + 0.43,
                0.9277 - 3.6224 / (b - 2),
                1.1239 + 1.1328 / (b - 3.4),
                Parameter.MAX_EXACT,
                k -> Stirling.logPoisson(k, mean));
    }

    @Override
    double mode() {
        return Math.floor(mean);
    }

    @Override
    double ratio(double k) {
        return mean / (k + 1);
    }

    @Override
    double mass(double k) {
        return Elementary.exp(Stirling.logPoisson(k, mean));
    }

    @Override
    public double logDensity(double x) {
        return x >= 0 && x == Math.rint(x) && mean > 0 ? Stirling.logPoisson(x, mean) : super.logDensity(x);
    }

    @Override
    double width() {
        return 27 * Math.sqrt(mean);
    }

    @Override
    double tail(double k, boolean upper) {
        return new IncompleteGamma(k + 1).tail(mean, !upper);
    }

    @Override
    double guess(double u) {
        return skewedNormal(u, mean, Math.sqrt(mean), 1);
    }
}
