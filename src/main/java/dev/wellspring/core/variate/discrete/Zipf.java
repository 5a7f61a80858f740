package dev.wellspring.core.variate.discrete;

import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Method;
import dev.wellspring.core.variate.Rejection;
import dev.wellspring.core.variate.Sampler;

/** Zipf's law on the ranks 1 to n. */
public final class Zipf extends CountLaw {
    public static final Family<Zipf> FAMILY = Family.discrete(
                    "zipf",
                    "Ranks from 1 to n, with probability in proportion to 1 / rank^exponent.",
                    a -> new Zipf(a.number("n"), a.number("exponent")),
                    Parameter.integer("n", "The number of ranks.", 1, 1_000_000_000_000L)
                            .withExample("100"),
                    Parameter.number("exponent", "How fast the probability falls.")
                            .within(0, 100)
                            .withExample("1.1"))
            .method(Method.onUniforms(
                    "rejection-inversion", "Hormann and Derflinger (1996).", "varies", Zipf::rejectionInversion))
            .limits("Inversion is the default up to n = 32768; beyond that, the second method is.");

    /** Ranks up to here are summed one by one, and the rest by the Euler-Maclaurin formula. */
    private static final int HEAD = 256;

    private final double n;
    private final double s;

    /** The weight above each rank of the head, and that up to it. */
    private final double[] aboveHead = new double[HEAD + 1];

    private final double[] withinHead = new double[HEAD + 1];

    private Zipf(double n, double s) {
        super(1, n);
        this.n = n;
        this.s = s;
        aboveHead[HEAD] = n > HEAD ? sum(HEAD, n) : 0;
        for (int k = HEAD; k > 0; k--) {
            aboveHead[k - 1] = aboveHead[k] + (k <= n ? weight(k) : 0);
            withinHead[HEAD - k + 1] = withinHead[HEAD - k] + weight(HEAD - k + 1);
        }
    }

    @Override
    double mode() {
        return 1;
    }

    @Override
    double ratio(double k) {
        return Elementary.exp(-s * Elementary.log1p(1 / k));
    }

    @Override
    double mass(double k) {
        return weight(k) / aboveHead[0];
    }

    @Override
    double width() {
        return n;
    }

    @Override
    double tail(double k, boolean upper) {
        if (upper) {
            return (k <= HEAD ? aboveHead[(int) k] : sum(k, n)) / aboveHead[0];
        }
        return (k <= HEAD ? withinHead[(int) k] : withinHead[HEAD] + sum(HEAD, k)) / aboveHead[0];
    }

    @Override
    double guess(double u) {
        double beyondHead = aboveHead[HEAD] - (1 - u) * aboveHead[0];
        double rank = reach(HEAD + 0.5, beyondHead);
        return rank >= 1 ? rank : beyondHead < 0 ? 1 : n;
    }

    private double weight(double rank) {
        return Elementary.exp(-s * Elementary.log(rank));
    }

    /** The weights of the ranks above {@code from}, up to {@code to}. */
    private double sum(double from, double to) {
        return integral(from, to) + correction(to) - correction(from);
    }

    private double correction(double x) {
        return weight(x)
                * (0.5
                        - s
                                / (12 * x)
                                * (1 - (s + 1) * (s + 2) / (60 * x * x) * (1 - (s + 3) * (s + 4) / (42 * x * x))));
    }

    /** The integral of x^-s, in a form that passes smoothly through s = 1. */
    private double integral(double from, double to) {
        double log = Elementary.log1p((to - from) / from);
        return from * weight(from) * (s == 1 ? log : StrictMath.expm1((1 - s) * log) / (1 - s));
    }

    /** Returns the x at which the integral of x^-s from {@code from} equals {@code area}. */
    private double reach(double from, double area) {
        double scaled = area / (from * weight(from));
        return from * Elementary.exp(s == 1 ? scaled : Elementary.log1p((1 - s) * scaled) / (1 - s));
    }

    /** "Rejection-inversion to generate variates from monotone discrete distributions", ACM TOMACS 6 (1996). */
    private Sampler rejectionInversion() {
        double hat = integral(1.5, n + 0.5);
        double scale = 1.5 * weight(1.5);
        double squeeze = 2 - reach(1.5, integral(1.5, 2.5) - weight(2));
        return Rejection.sampler((source, trials) -> {
            while (true) {
                double area = source.nextUniform() * (1 + hat) - 1;
                if (area < 0) {
                    trials.accepts(true);
                    return 1;
                }
                double x = 1.5
                        * Elementary.exp(s == 1 ? area / scale : Elementary.log1p((1 - s) * area / scale) / (1 - s));
                double k = Math.max(2, Math.min(n, Math.floor(x + 0.5)));
                if (trials.accepts(k - x <= squeeze || area >= integral(1.5, k + 0.5) - weight(k))) {
                    return k;
                }
            }
        });
    }
}
