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
                    a -> new StudentT(a.number("df")),
                    Parameter.number("df", "Degrees of freedom.")
                            .within(0.2, 1e9)
                            .withExample("5"))
            .defaultMethod(Method.onBits(
                    "normal-ratio", "A ziggurat normal over the root of a gamma variate.", StudentT::sampler))
            .moments("if(df>1,0,1/0)", "if(df>2,df/(df-2),1/0)");

    private final double df;
    private final IncompleteBeta squared;
    private final double logPeak;

    public StudentT(double df) {
        this.df = df;
        squared = new IncompleteBeta(0.5, df / 2);
        logPeak = Elementary.log(density(0));
    }

    @Override
    public double cdf(double x) {
        double tail = squared.tail(x * x / df, true) / 2;
        return x < 0 ? tail : 1 - tail;
    }

    @Override
    public double density(double x) {
        // The kernel vanishes at 0, but the density is flat there.
        double size = Math.max(Math.abs(x), 1e-9);
        return squared.kernel(size * size / df) / size;
    }

    @Override
    public double logDensity(double x) {
        return logPeak - (df + 1) / 2 * Elementary.log1p(x * x / df);
    }

    @Override
    public double quantile(double u) {
        return u == 0.5
                ? 0
                : Math.copySign(Math.sqrt(df * squared.odds(Math.abs(2 * u - 1), 2 * Math.min(u, 1 - u))), u - 0.5);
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
        return normal * Math.sqrt(df / 2 / gamma);
    }
}
