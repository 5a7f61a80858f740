package dev.wellspring.core.variate.continuous;

import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.math.IntegratedDensity;
import dev.wellspring.core.math.Turns;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.Method;
import dev.wellspring.core.variate.Rejection;
import dev.wellspring.core.variate.Sampler;

/** The von Mises law, on the interval within pi of its mean. */
public final class VonMises implements Law {
    public static final Family<VonMises> FAMILY = Family.continuous(
                    "von-mises",
                    "Angles in radians, within pi of the mean.",
                    a -> new VonMises(a.number("mean"), a.number("concentration")),
                    Parameter.number("mean", "The mean direction.")
                            .within(-1000, 1000)
                            .orElse("0"),
                    Parameter.number("concentration", "Kappa. At 0 every angle is equally likely.")
                            .within(0, 1e9)
                            .withExample("2"))
            .defaultMethod(Method.onUniforms(
                    "best-fisher",
                    "Best and Fisher (1979): rejection under a wrapped Cauchy.",
                    "varies",
                    VonMises::bestFisher));

    private final double mean;
    private final double kappa;

    /** The half below the mean, out to where the density has fallen by e^-100. */
    private final IntegratedDensity lowerHalf;

    private VonMises(double mean, double kappa) {
        this.mean = mean;
        this.kappa = kappa;
        lowerHalf =
                new IntegratedDensity(this::shape, -2 * StrictMath.asin(Math.sqrt(50 / Math.max(50, kappa))), 0, 512);
    }

    @Override
    public double cdf(double x) {
        double tail = lowerHalf.cdf(-Math.abs(x - mean)) / 2;
        return x < mean ? tail : 1 - tail;
    }

    @Override
    public double density(double x) {
        return Math.abs(x - mean) > Math.PI ? 0 : shape(x - mean) / (2 * lowerHalf.total());
    }

    @Override
    public double least() {
        return mean - Math.PI;
    }

    @Override
    public double greatest() {
        return mean + Math.PI;
    }

    @Override
    public double quantile(double u) {
        return mean + Math.copySign(lowerHalf.quantile(2 * Math.min(u, 1 - u)), u - 0.5);
    }

    /** exp(kappa (cos x - 1)), without the cancellation. */
    private double shape(double angle) {
        double sine = Turns.sin(angle / (4 * Math.PI));
        return Elementary.exp(-2 * kappa * sine * sine);
    }

    /**
     * Applied Statistics 28 (1979). The candidate is made as the tangent of its half angle, which keeps its precision
     * both at a concentration of 0 and at a very large one.
     */
    private Sampler bestFisher() {
        double half = (1 + Math.sqrt(1 + 4 * kappa * kappa)) / 2;
        double least = half / (half + kappa);
        double narrowing = Math.sqrt(least / (half + kappa));
        return Rejection.sampler((source, trials) -> {
            while (true) {
                double turns = Law.positive(source.nextUniform()) / 2;
                double tangent = -narrowing * Turns.cos(turns) / Turns.sin(turns);
                double c = least + 2 * kappa / (1 + 1 / (tangent * tangent));
                double u = Law.positive(source.nextUniform());
                if (trials.accepts(c * (2 - c) > u || Elementary.log(c / u) + 1 >= c)) {
                    return mean + 2 * StrictMath.atan(tangent);
                }
            }
        });
    }
}
