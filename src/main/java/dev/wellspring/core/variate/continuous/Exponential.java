package dev.wellspring.core.variate.continuous;

import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.Method;
import java.util.List;
import java.util.Optional;

/** The exponential law. */
public record Exponential(double rate) implements Law {
    public static final Family<Exponential> FAMILY = Family.continuous(
                    "exponential",
                    "The time between Poisson events. Inversion is -ln(1-u)/rate, and method=minus-log is -ln(u)/rate.",
                    Exponential::of,
                    CommonParameters.RATE,
                    Parameter.positive("mean", "The mean time, in place of rate.")
                            .optional())
            .method(Method.onBits(
                    "ziggurat",
                    "Marsaglia and Tsang (2000), with 256 layers.",
                    law -> Ziggurat.EXPONENTIAL.sampler(0, 1 / law.rate)))
            .method(CommonParameters.minusLog("-ln(u) / rate", law -> log -> log / law.rate))
            .moments("1/rate", "1/rate^2");

    private static Exponential of(Arguments arguments) {
        CommonParameters.refuseBoth(arguments, List.of("mean"), List.of("rate"));
        return new Exponential(arguments.has("mean") ? 1 / arguments.number("mean") : arguments.number("rate"));
    }

    @Override
    public Optional<MeanAndVariance> moments() {
        return Optional.of(new MeanAndVariance(1 / rate, 1 / (rate * rate)));
    }

    @Override
    public double cdf(double x) {
        return x <= 0 ? 0 : -StrictMath.expm1(-rate * x);
    }

    @Override
    public double density(double x) {
        return x < 0 ? 0 : rate * Elementary.exp(-rate * x);
    }

    @Override
    public double least() {
        return 0;
    }

    @Override
    public double logDensity(double x) {
        return x < 0 ? Double.NEGATIVE_INFINITY : Elementary.log(rate) - rate * x;
    }

    @Override
    public double quantile(double u) {
        return CommonParameters.exponential(u) / rate;
    }

    @Override
    public double atZero() {
        return 0;
    }

    @Override
    public void quantiles(double[] values, int count) {
        Elementary.logsOfComplements(values, count);
        for (int i = 0; i < count; i++) {
            values[i] = (0 - values[i]) / rate;
        }
    }
}
