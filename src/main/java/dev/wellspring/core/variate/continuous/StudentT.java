package dev.wellspring.core.variate.continuous;

import dev.wellspring.core.generator.Source;
import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.math.IncompleteBeta;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.FastPath;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.Method;
import dev.wellspring.core.variate.Rejection;
import dev.wellspring.core.variate.Sampler;

/** Student's t law. T^2 / df has the odds of a beta law with shapes 1/2 and df/2. */
public final class StudentT implements Law {
    public static final Family<StudentT> FAMILY = Family.continuous(
                    "student-t",
                    "A bell with heavy tails.",
                    a -> new StudentT(a.number("df"), a.number("location"), a.number("scale")),
                    Parameter.number("df", "Degrees of freedom.")
                            .within(0.2, 1e9)
                            .withExample("5"),
                    Parameter.number("location", "The middle.")
                            .within(-Parameter.MAX_SCALE, Parameter.MAX_SCALE)
                            .orElse("0"),
                    Parameter.positive("scale", "What the standard variate is multiplied by.")
                            .orElse("1"))
            .defaultMethod(Method.onBits(
                    "normal-ratio", "A ziggurat normal over the root of a gamma variate.", StudentT::sampler))
            .moments("if(df>1,location,1/0)", "if(df>2,scale^2*df/(df-2),1/0)");

    private final double df;
    private final IncompleteBeta squared;
    private final double logPeak;

    private final double location;
    private final double scale;

    public StudentT(double df) {
        this(df, 0, 1);
    }

    private StudentT(double df, double location, double scale) {
        this.df = df;
        this.location = location;
        this.scale = scale;
        squared = new IncompleteBeta(0.5, df / 2);
        logPeak = Elementary.log(density(location));
    }

    @Override
    public double cdf(double x) {
        double t = (x - location) / scale;
        double tail = squared.tail(t * t / df, true) / 2;
        return t < 0 ? tail : 1 - tail;
    }

    @Override
    public double density(double x) {
        // The kernel vanishes at 0, but the density is flat there.
        double size = Math.max(Math.abs((x - location) / scale), 1e-9);
        return squared.kernel(size * size / df) / size / scale;
    }

    @Override
    public double logDensity(double x) {
        double t = (x - location) / scale;
        return logPeak - (df + 1) / 2 * Elementary.log1p(t * t / df);
    }

    @Override
    public double quantile(double u) {
        return placed(
                u == 0.5
                        ? 0
                        : Math.copySign(
                                Math.sqrt(df * squared.odds(Math.abs(2 * u - 1), 2 * Math.min(u, 1 - u))), u - 0.5));
    }

    private Sampler sampler() {
        MarsagliaTsang gamma = new MarsagliaTsang(df / 2);
        Rejection.Draw draw = (source, trials) -> ratio(Ziggurat.nextNormal(source), gamma.next(source, trials));
        Source.Run run = (words, from, values, to, count) -> {
            for (int i = 0, at = from; i < count; i++, at += 3) {
                double divisor = gamma.squeezedValue(words[at + 1], words[at + 2]);
                if (!Ziggurat.isInsideNormal(words[at]) || Double.isNaN(divisor)) {
                    return i;
                }
                values[to + i] = ratio(Ziggurat.normalValue(words[at]), divisor);
            }
            return count;
        };
        return gamma.sampler(new FastPath(3, run), draw);
    }

    private double ratio(double normal, double gamma) {
        return placed(normal * Math.sqrt(df / 2 / gamma));
    }

    /** Adding a location of 0 would turn -0 into 0, and so change released bits. */
    private double placed(double t) {
        return location == 0 ? scale * t : location + scale * t;
    }
}
