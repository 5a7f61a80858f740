package dev.wellspring.core.variate.composed;

import dev.wellspring.core.generator.Output;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.Method;
import dev.wellspring.core.variate.Variate;
import java.util.List;
import java.util.Optional;

/** A law moved by a constant. */
public final class Shifted implements Law {
    private final Variate variate;
    private final Law law;
    private final double by;

    public static Family<Shifted> family(NestedSpecs parts) {
        return Family.of(
                        "shifted",
                        Family.Group.CUSTOM,
                        "Any law, with a constant added to each value.",
                        a -> new Shifted(parts.of("of", List.of(a.text("of"))).get(0), a.number("by")),
                        Parameter.text("of", "The spec of the law.").withExample("gamma(shape=2)"),
                        Parameter.number("by", "What is added. For a discrete law it is a whole number.")
                                .within(-Parameter.MAX_SCALE, Parameter.MAX_SCALE)
                                .withExample("3"))
                .method(Method.inversion())
                .tabulated()
                .limits(NestedSpecs.LIMITS);
    }

    private Shifted(Variate variate, double by) {
        this.variate = variate;
        this.by = by;
        law = variate.inverse("of");
        // Otherwise x + by - by need not be x, and a value would lose its probability.
        if (law.isDiscrete()
                && !(law.isIntegral()
                        && by == Math.rint(by)
                        && Math.abs(by) + Math.max(-law.atZero(), law.quantile(Output.BELOW_ONE)) <= 0x1p53)) {
            throw new BadInputException(
                    "by",
                    "must be a whole number that keeps a discrete law's values whole and within 2^53. For other values, list them in discrete.");
        }
    }

    @Override
    public double cdf(double x) {
        return law.cdf(unshifted(x));
    }

    @Override
    public double survival(double x) {
        return law.survival(unshifted(x));
    }

    @Override
    public double density(double x) {
        return law.isDiscrete() && x != Math.rint(x) ? 0 : law.density(x - by);
    }

    @Override
    public double logDensity(double x) {
        return law.isDiscrete() && x != Math.rint(x) ? Double.NEGATIVE_INFINITY : law.logDensity(x - by);
    }

    @Override
    public double quantile(double u) {
        return law.quantile(u) + by;
    }

    @Override
    public double atZero() {
        return law.atZero() + by;
    }

    @Override
    public double least() {
        return law.least() + by;
    }

    @Override
    public double greatest() {
        return law.isIntegral() && law.greatest() >= 0x1p53 ? law.greatest() : law.greatest() + by;
    }

    @Override
    public boolean isIntegral() {
        return law.isIntegral();
    }

    @Override
    public boolean isMixed() {
        return law.isMixed();
    }

    @Override
    public Optional<MeanAndVariance> moments() {
        return Optional.of(new MeanAndVariance(
                variate.mean().orElse(Double.NaN) + by, variate.variance().orElse(Double.NaN)));
    }

    /** A value just below a step must stay below it, however the difference rounds. */
    private double unshifted(double x) {
        double moved = (law.isDiscrete() ? Math.floor(x) : x) - by;
        return law.isMixed() && moved + by > x ? Math.nextDown(moved) : moved;
    }
}
