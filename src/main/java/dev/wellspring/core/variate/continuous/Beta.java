package dev.wellspring.core.variate.continuous;

import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.math.IncompleteBeta;
import dev.wellspring.core.math.Stirling;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.Method;
import dev.wellspring.core.variate.Rejection;
import dev.wellspring.core.variate.Sampler;

/** The beta law, and PERT, which is a beta law stretched over an interval. */
public final class Beta implements Law {
    private static final Method<Beta> GAMMAS = Method.onBits(
            "gamma-ratio", "X / (X + Y) for two gamma variates by Marsaglia and Tsang (2000).", Beta::gammas);

    public static final Family<Beta> FAMILY = Family.continuous(
                    "beta",
                    "Proportions, from 0 to 1.",
                    a -> new Beta(a.number("alpha"), a.number("beta"), 0, 1),
                    Parameter.number("alpha", "The first shape.")
                            .within(1e-6, 1e9)
                            .withExample("2"),
                    Parameter.number("beta", "The second shape.")
                            .within(1e-6, 1e9)
                            .withExample("5"))
            .defaultMethod(GAMMAS)
            .moments("alpha/(alpha+beta)", "alpha*beta/((alpha+beta)^2*(alpha+beta+1))");

    public static final Family<Beta> PERT = Family.continuous(
                    "pert",
                    "A smooth law from three estimates: least, most likely and greatest.",
                    a -> pert(a.number("min"), a.number("mode"), a.number("max")),
                    CommonParameters.MIN,
                    CommonParameters.MODE,
                    CommonParameters.MAX)
            .defaultMethod(GAMMAS)
            .moments("(min+4*mode+max)/6", "(4*mode+max-5*min)*(5*max-min-4*mode)/252");

    private final double alpha;
    private final double beta;
    private final double min;
    private final double max;
    private final IncompleteBeta standard;
    private final double logArea;

    private Beta(double alpha, double beta, double min, double max) {
        this.alpha = alpha;
        this.beta = beta;
        this.min = min;
        this.max = max;
        standard = new IncompleteBeta(alpha, beta);
        logArea = Stirling.logGamma(alpha)
                + Stirling.logGamma(beta)
                - Stirling.logGamma(alpha + beta)
                + Elementary.log(max - min);
    }

    private static Beta pert(double min, double mode, double max) {
        CommonParameters.requireOrder(min, mode, max);
        return new Beta(1 + 4 * (mode - min) / (max - min), 1 + 4 * (max - mode) / (max - min), min, max);
    }

    @Override
    public double cdf(double x) {
        return standard.tail((x - min) / (max - min), (max - x) / (max - min), false);
    }

    @Override
    public double density(double x) {
        return x <= min || x >= max
                ? 0
                : standard.kernel((x - min) / (max - x)) * ((max - min) / (x - min)) / (max - x);
    }

    @Override
    public double least() {
        return min;
    }

    @Override
    public double greatest() {
        return max;
    }

    @Override
    public double logDensity(double x) {
        return x <= min || x >= max
                ? Double.NEGATIVE_INFINITY
                : (alpha - 1) * Elementary.log((x - min) / (max - min))
                        + (beta - 1) * Elementary.log((max - x) / (max - min))
                        - logArea;
    }

    @Override
    public double quantile(double u) {
        return fromOdds(standard.odds(u, 1 - u));
    }

    private double fromOdds(double odds) {
        return odds < 1 ? min + (max - min) * (odds / (1 + odds)) : max - (max - min) / (1 + odds);
    }

    private Sampler gammas() {
        MarsagliaTsang x = new MarsagliaTsang(alpha);
        MarsagliaTsang y = new MarsagliaTsang(beta);
        return Math.min(alpha, beta) < 1
                ? Rejection.sampler((source, trials) ->
                        fromOdds(Elementary.exp(x.nextLog(source, trials) - y.nextLog(source, trials))))
                : Rejection.sampler((source, trials) -> fromOdds(x.next(source, trials) / y.next(source, trials)));
    }
}
