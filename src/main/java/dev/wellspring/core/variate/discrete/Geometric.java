package dev.wellspring.core.variate.discrete;

import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Law;

/** The geometric law, counting trials. */
public final class Geometric implements Law {
    public static final Family<Geometric> FAMILY = Family.discrete(
                    "geometric",
                    "Trials up to and including the first success, so from 1.",
                    a -> new Geometric(a.number("p")),
                    Parameter.number("p", "The probability of success.")
                            .within(1e-14, 1)
                            .withExample("0.2"))
            .moments("1/p", "(1-p)/p^2");

    private final double p;
    private final double logFailure;

    private Geometric(double p) {
        this.p = p;
        logFailure = Elementary.log1p(-p);
    }

    @Override
    public boolean isIntegral() {
        return true;
    }

    @Override
    public double cdf(double x) {
        return x < 1 ? 0 : -StrictMath.expm1(Math.floor(x) * logFailure);
    }

    @Override
    public double density(double x) {
        return x < 1 || x != Math.rint(x) ? 0 : x == 1 ? p : p * Elementary.exp((x - 1) * logFailure);
    }

    @Override
    public double least() {
        return 1;
    }

    @Override
    public double logDensity(double x) {
        return x > 1 && x == Math.rint(x) ? Elementary.log(p) + (x - 1) * logFailure : Law.super.logDensity(x);
    }

    /** The slack keeps a uniform that sits exactly on a step from rounding onto the next. */
    @Override
    public double quantile(double u) {
        return Math.max(1, Math.ceil(Elementary.log1p(-u) / logFailure * (1 - 0x1p-51)));
    }

    @Override
    public double survival(double x) {
        return x < 1 ? 1 : Elementary.exp(Math.floor(x) * logFailure);
    }
}
