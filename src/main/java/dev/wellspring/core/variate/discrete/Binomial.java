package dev.wellspring.core.variate.discrete;

import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.math.IncompleteBeta;
import dev.wellspring.core.math.Stirling;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Method;
import dev.wellspring.core.variate.Rejection;

/** The binomial law, and the Bernoulli law as its case of one trial. */
public final class Binomial extends CountLaw {
    public static final long MAX_TRIALS = 1_000_000_000_000L;

    private static final Parameter P =
            Parameter.number("p", "The probability of success.").within(0, 1).withExample("0.3");

    public static final Family<Binomial> FAMILY = Family.discrete(
                    "binomial",
                    "Successes in n independent trials.",
                    a -> new Binomial(a.number("n"), a.number("p")),
                    Parameter.integer("n", "The number of trials.", 0, MAX_TRIALS)
                            .withExample("20"),
                    P)
            .method(Method.onUniforms(
                    "btrs",
                    "Hormann's transformed rejection (1993); below a mean of 10, a sequential search.",
                    "varies",
                    law -> Rejection.sampler(draw(law.n, law.p))))
            .moments("n*p", "n*p*(1-p)")
            .limits(SMALL_TABLE);

    public static final Family<Binomial> BERNOULLI = Family.discrete(
                    "bernoulli",
                    "1 with probability p, and otherwise 0. Inversion gives 1 where u > 1 - p.",
                    a -> new Binomial(1, a.number("p")),
                    P)
            .moments("p", "p*(1-p)");

    private final double n;
    private final double p;

    private Binomial(double n, double p) {
        super(p == 1 ? n : 0, p == 0 ? 0 : n);
        this.n = n;
        this.p = p;
    }

    /**
     * Hormann, "The generation of binomial random variates", Journal of Statistical Computation and Simulation 46
     * (1993). It tests against the exact probabilities, so it has no Stirling terms to get wrong, as BTPE (1988) did.
     */
    public static Rejection.Draw draw(double n, double p) {
        if (p > 0.5) {
            Rejection.Draw failures = draw(n, 1 - p);
            return (source, trials) -> n - failures.next(source, trials);
        }
        if (n * p < TransformedRejection.LEAST_MEAN) {
            return TransformedRejection.sequential(Elementary.exp(n * Elementary.log1p(-p)), k -> ratio(k, n, p));
        }
        double sd = Math.sqrt(n * p * (1 - p));
        double b = 1.15 + 2.53 * sd;
        double mode = Math.floor((n + 1) * p);
        return new TransformedRejection(
                -0.0873 + 0.0248 * b + 0.01 * p,
                b,
                n * p + 0.5,
                0.92 - 4.2 / b,
                (2.83 + 5.1 / b) * sd * Elementary.exp(Stirling.logBinomial(mode, n - mode, p)),
                n,
                k -> Stirling.logBinomial(k, n - k, p));
    }

    private static double ratio(double k, double n, double p) {
        return (n - k) * p / ((k + 1) * (1 - p));
    }

    @Override
    double mode() {
        return Math.floor((n + 1) * p);
    }

    @Override
    double ratio(double k) {
        return ratio(k, n, p);
    }

    @Override
    double mass(double k) {
        return Elementary.exp(Stirling.logBinomial(k, n - k, p));
    }

    @Override
    double width() {
        return 27 * Math.sqrt(n * p * (1 - p));
    }

    @Override
    double tail(double k, boolean upper) {
        return new IncompleteBeta(k + 1, n - k).tail(p, 1 - p, !upper);
    }

    @Override
    double guess(double u) {
        return skewedNormal(u, n * p, Math.sqrt(n * p * (1 - p)), 1 - 2 * p);
    }
}
