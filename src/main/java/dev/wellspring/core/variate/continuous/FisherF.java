package dev.wellspring.core.variate.continuous;

import dev.wellspring.core.math.IncompleteBeta;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.Method;
import dev.wellspring.core.variate.Rejection;
import dev.wellspring.core.variate.Sampler;

/** The F law. F df1 / df2 has the odds of a beta law with shapes df1/2 and df2/2. */
public final class FisherF implements Law {
    public static final Family<FisherF> FAMILY = Family.continuous(
                    "f",
                    "The ratio of two sample variances.",
                    a -> new FisherF(a.number("df1"), a.number("df2")),
                    Parameter.number("df1", "Degrees of freedom above.")
                            .within(0.2, 1e9)
                            .withExample("5"),
                    Parameter.number("df2", "Degrees of freedom below.")
                            .within(0.2, 1e9)
                            .withExample("12"))
            .defaultMethod(Method.onBits(
                    "gamma-ratio", "The ratio of two gamma variates by Marsaglia and Tsang (2000).", FisherF::ratio))
            .moments("if(df2>2,df2/(df2-2),1/0)", "if(df2>4,2*df2^2*(df1+df2-2)/(df1*(df2-2)^2*(df2-4)),1/0)");

    private final double df1;
    private final double df2;
    private final IncompleteBeta odds;

    private FisherF(double df1, double df2) {
        this.df1 = df1;
        this.df2 = df2;
        odds = new IncompleteBeta(df1 / 2, df2 / 2);
    }

    @Override
    public double cdf(double x) {
        return x <= 0 ? 0 : odds.tail(x * df1 / df2, false);
    }

    @Override
    public double density(double x) {
        return x <= 0 ? 0 : odds.kernel(x * df1 / df2) / x;
    }

    @Override
    public double least() {
        return 0;
    }

    @Override
    public double quantile(double u) {
        return df2 / df1 * odds.odds(u, 1 - u);
    }

    private Sampler ratio() {
        MarsagliaTsang above = new MarsagliaTsang(df1 / 2);
        MarsagliaTsang below = new MarsagliaTsang(df2 / 2);
        return Rejection.sampler(
                (source, trials) -> df2 / df1 * above.next(source, trials) / below.next(source, trials));
    }
}
