package dev.wellspring.core.variate.discrete;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.BlockSampler;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.Mapping;
import dev.wellspring.core.variate.Method;
import dev.wellspring.core.variate.Sampler;

/** Equally likely integers, both ends included. */
public record UniformInteger(long min, long max) implements Law {
    public static final Family<UniformInteger> FAMILY = Family.of(
                    "integer",
                    Family.Group.DISCRETE,
                    "Equally likely integers from min to max, both included.",
                    a -> new UniformInteger(a.whole("min"), a.whole("max")),
                    Parameter.integer("min", "The least value.", -Parameter.MAX_EXACT, Parameter.MAX_EXACT)
                            .orElse("0")
                            .withExample("1"),
                    Parameter.integer("max", "The greatest value.", -Parameter.MAX_EXACT, Parameter.MAX_EXACT)
                            .withExample("6"))
            .method(Method.onBits("rejection", BoundedIntegers.REJECTION, UniformInteger::rejection))
            .method(Method.onUniforms("inversion", BoundedIntegers.INVERSION, "1", law -> new Mapping(law::quantiles)))
            .moments("(min+max)/2", "((max-min+1)^2-1)/12");

    public UniformInteger {
        if (max < min) {
            throw new BadInputException("max", "must be at least min.");
        }
    }

    @Override
    public boolean isIntegral() {
        return true;
    }

    @Override
    public double cdf(double x) {
        return Math.max(0, Math.min(1, (Math.floor(x) - (double) min + 1) / (double) size()));
    }

    @Override
    public double density(double x) {
        return x == Math.rint(x) && x >= (double) min && x <= (double) max ? 1 / (double) size() : 0;
    }

    @Override
    public double least() {
        return (double) min;
    }

    @Override
    public double greatest() {
        return (double) max;
    }

    @Override
    public double quantile(double u) {
        return (double) (min + BoundedIntegers.scale(u, size()));
    }

    @Override
    public double atZero() {
        return (double) min;
    }

    private long size() {
        return max - min + 1;
    }

    Sampler rejection() {
        return new BlockSampler(
                Sampler.VARIES,
                (source, trials, values, count) ->
                        new BoundedIntegers(source, trials, true).fill(values, count, min, size()));
    }
}
