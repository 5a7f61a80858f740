package dev.wellspring.core.variate.composed;

import dev.wellspring.core.generator.Output;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.Method;
import java.util.List;

/** A law held between two ends. For a discrete law both are included. */
public final class Truncated implements Law {
    /** The law between the ends, scaled to a total of 1. */
    interface Slice {
        /** For x between the ends. */
        double cdf(double x);

        double quantile(double u);

        /** The logarithm of the whole law's probability between the ends. */
        double logMass();
    }

    private static final double LARGEST_VALUE = 1e300;

    private final Law whole;
    private final double min;
    private final double max;
    private final boolean discrete;
    private final boolean integral;
    private final Slice slice;

    public static Family<Truncated> family(NestedSpecs parts) {
        return Family.of(
                        "truncated",
                        Family.Group.CUSTOM,
                        "Any law, held between min and max. For a discrete law both ends are included.",
                        a -> new Truncated(
                                parts.of("of", List.of(a.text("of"))).get(0).inverse("of"),
                                a.number("min", Double.NEGATIVE_INFINITY),
                                a.number("max", Double.POSITIVE_INFINITY)),
                        Parameter.text("of", "The spec of the law.").withExample("gamma(shape=2)"),
                        end("min", "The lower end, if there is one.").withExample("1"),
                        end("max", "The upper end, if there is one.").withExample("5"))
                .method(Method.inversion())
                .tabulated()
                .limits(NestedSpecs.LIMITS);
    }

    private static Parameter end(String name, String description) {
        return Parameter.number(name, description)
                .within(-Parameter.MAX_SCALE, Parameter.MAX_SCALE)
                .optional();
    }

    private Truncated(Law whole, double lower, double upper) {
        if (lower > upper) {
            throw new BadInputException("max", "must be at least min, or the truncation is empty.");
        }
        this.whole = whole;
        discrete = whole.isDiscrete();
        integral = whole.isIntegral();
        min = Math.max(whole.least(), integral ? Math.ceil(lower) : lower) + 0.0;
        max = Math.min(whole.greatest(), integral ? Math.floor(upper) : upper) + 0.0;
        if (min > max || (min == max && !discrete && !whole.isMixed())) {
            throw empty();
        }
        CdfSlice direct = new CdfSlice(whole, min, max);
        Slice careful = direct.isAccurate() || whole.isMixed()
                ? null
                : discrete ? CountSlices.of(whole, min, max) : DensitySlice.of(whole, min, max);
        slice = careful != null && direct.agreesWith(careful) ? careful : direct.orRefuse();
        if (!(Math.abs(atZero()) < LARGEST_VALUE && Math.abs(quantile(Output.BELOW_ONE)) < LARGEST_VALUE)) {
            throw new BadInputException(
                    "min, max", "leave a tail in which a value could pass 1e300 and overflow a double.");
        }
    }

    static BadInputException empty() {
        return new BadInputException(
                "min, max",
                "make the truncation empty: the law has no probability between them, or too little to compute.");
    }

    @Override
    public double cdf(double x) {
        return x < min ? 0 : x >= max ? 1 : Math.max(0, Math.min(1, slice.cdf(x)));
    }

    @Override
    public double density(double x) {
        return whole.isMixed() && x >= min && x <= max
                ? whole.density(x) / Elementary.exp(slice.logMass())
                : Elementary.exp(logDensity(x));
    }

    @Override
    public double logDensity(double x) {
        return x < min || x > max ? Double.NEGATIVE_INFINITY : whole.logDensity(x) - slice.logMass();
    }

    @Override
    public double quantile(double u) {
        return Math.max(min, Math.min(max, slice.quantile(u)));
    }

    @Override
    public boolean canGive(double x) {
        return x >= min && x <= max && whole.canGive(x);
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
    public boolean isDiscrete() {
        return discrete;
    }

    @Override
    public boolean isIntegral() {
        return integral;
    }

    @Override
    public boolean isMixed() {
        return whole.isMixed();
    }
}
