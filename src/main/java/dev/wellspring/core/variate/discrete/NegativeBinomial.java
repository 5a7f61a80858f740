package dev.wellspring.core.variate.discrete;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.math.IncompleteBeta;
import dev.wellspring.core.math.IncompleteGamma;
import dev.wellspring.core.math.Stirling;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Method;
import dev.wellspring.core.variate.Rejection;
import dev.wellspring.core.variate.Sampler;
import dev.wellspring.core.variate.continuous.MarsagliaTsang;

/** The negative binomial law, counting failures. */
public final class NegativeBinomial extends CountLaw {
    public static final Family<NegativeBinomial> FAMILY = Family.discrete(
                    "negative-binomial",
                    "Failures before the r-th success.",
                    a -> new NegativeBinomial(a.number("r"), a.number("p")),
                    Parameter.number("r", "Successes awaited; it need not be whole.")
                            .within(1e-6, 1e9)
                            .withExample("5"),
                    Parameter.number("p", "The probability of success.")
                            .within(1e-9, 1)
                            .withExample("0.4"))
            .method(Method.onBits(
                    "gamma-poisson", "A Poisson variate whose mean is a gamma variate.", NegativeBinomial::mixture))
            .moments("r*(1-p)/p", "r*(1-p)/p^2")
            .limits("The mean is at most 1e12. " + SMALL_TABLE + " It also is for p below about 0.004.");

    private final double r;
    private final double p;

    private NegativeBinomial(double r, double p) {
        super(0, p == 1 ? 0 : (double) Parameter.MAX_EXACT);
        this.r = r;
        this.p = p;
        if (r * (1 - p) / p > Poisson.MAX_MEAN) {
            throw new BadInputException("r, p", "give a mean above the limit of 1e12.");
        }
    }

    @Override
    double mode() {
        return Math.floor(Math.max(0, r - 1) * (1 - p) / p);
    }

    @Override
    double ratio(double k) {
        return (k + r) * (1 - p) / (k + 1);
    }

    @Override
    double mass(double k) {
        return r / (k + r) * Elementary.exp(Stirling.logBinomial(r, k, p));
    }

    @Override
    double width() {
        return (27 * Math.sqrt(r * (1 - p)) + 92) / p;
    }

    @Override
    double tail(double k, boolean upper) {
        return new IncompleteBeta(r, k + 1).tail(p, 1 - p, upper);
    }

    /** The shifted gamma law with the same three moments. */
    @Override
    double guess(double u) {
        double shape = 4 * r * (1 - p) / ((2 - p) * (2 - p));
        return r * (1 - p) / p + (2 - p) / (2 * p) * (new IncompleteGamma(shape).quantile(u) - shape);
    }

    private Sampler mixture() {
        MarsagliaTsang gamma = new MarsagliaTsang(r);
        return Rejection.sampler((source, trials) ->
                Poisson.draw(gamma.next(source, trials) * (1 - p) / p).next(source, trials));
    }
}
