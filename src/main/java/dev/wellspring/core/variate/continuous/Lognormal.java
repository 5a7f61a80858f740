package dev.wellspring.core.variate.continuous;

import dev.wellspring.core.generator.Source;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.math.Gaussian;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.Method;
import dev.wellspring.core.variate.Sampler;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/** The lognormal law. */
public record Lognormal(double meanlog, double sdlog) implements Law {
    public static final Family<Lognormal> FAMILY = Family.continuous(
                    "lognormal",
                    "A value whose logarithm is normal.",
                    Lognormal::of,
                    Parameter.number("meanlog", "The mean of the logarithm.")
                            .within(-300, 300)
                            .orElse("0"),
                    Parameter.number("sdlog", "The standard deviation of the logarithm.")
                            .within(1e-9, 25)
                            .orElse("1"),
                    Parameter.positive(
                                    "mean",
                                    "The mean of the values themselves. With sd, in place of meanlog and sdlog.")
                            .optional(),
                    Parameter.positive("sd", "Their standard deviation.").optional())
            .method(Method.onBits(
                    "ziggurat",
                    "The exponential of a ziggurat normal.",
                    law -> new Transformed(Ziggurat.NORMAL.sampler(law.meanlog, law.sdlog), Elementary::exp)))
            .moments("exp(meanlog+sdlog^2/2)", "expm1(sdlog^2)*exp(2*meanlog+sdlog^2)");

    private static Lognormal of(Arguments arguments) {
        CommonParameters.refuseBoth(arguments, List.of("mean", "sd"), List.of("meanlog", "sdlog"));
        if (arguments.has("mean") != arguments.has("sd")) {
            throw new BadInputException(
                    arguments.has("mean") ? "sd" : "mean", "is required, since mean and sd go together.");
        }
        if (!arguments.has("mean")) {
            return new Lognormal(arguments.number("meanlog"), arguments.number("sdlog"));
        }
        double variation = arguments.number("sd") / arguments.number("mean");
        if (!(variation >= 1e-9 && variation <= 1e50)) {
            throw new BadInputException("sd", "must be from 1e-9 to 1e50 times the mean.");
        }
        double variance = Elementary.log1p(variation * variation);
        return new Lognormal(Elementary.log(arguments.number("mean")) - variance / 2, Math.sqrt(variance));
    }

    @Override
    public Optional<MeanAndVariance> moments() {
        double mean = StrictMath.exp(meanlog + sdlog * sdlog / 2);
        return Optional.of(new MeanAndVariance(
                mean, StrictMath.expm1(sdlog * sdlog) * StrictMath.exp(2 * meanlog + sdlog * sdlog)));
    }

    @Override
    public double cdf(double x) {
        return x <= 0 ? 0 : Gaussian.cdf((Elementary.log(x) - meanlog) / sdlog);
    }

    @Override
    public double density(double x) {
        return x <= 0 ? 0 : Gaussian.density((Elementary.log(x) - meanlog) / sdlog) / sdlog / x;
    }

    @Override
    public double least() {
        return 0;
    }

    @Override
    public double logDensity(double x) {
        return x <= 0
                ? Double.NEGATIVE_INFINITY
                : Gaussian.logDensity((Elementary.log(x) - meanlog) / sdlog) - Elementary.log(sdlog * x);
    }

    @Override
    public double quantile(double u) {
        return Elementary.exp(meanlog + sdlog * Gaussian.quantile(u));
    }

    private record Transformed(Sampler inner, DoubleUnaryOperator function) implements Sampler {
        @Override
        public void fill(Source source, double[] values, int count) {
            inner.fill(source, values, count);
            for (int i = 0; i < count; i++) {
                values[i] = function.applyAsDouble(values[i]);
            }
        }

        @Override
        public OptionalDouble acceptanceRate() {
            return inner.acceptanceRate();
        }
    }
}
