package dev.wellspring.core.variate.custom;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.math.Sorted;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Interpolated;
import dev.wellspring.core.variate.Method;
import dev.wellspring.core.variate.discrete.Weights;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The CDF through some points, straight between them. Law, Simulation Modeling and Analysis, section 6.2.4. */
public final class PiecewiseLinear implements Interpolated {
    public static final Family<PiecewiseLinear> FAMILY = Family.of(
                    "piecewise-linear",
                    Family.Group.CUSTOM,
                    "The CDF through your points, or through your observations at equal steps.",
                    PiecewiseLinear::new,
                    Parameter.numbers(
                                    "values", "At least two. With a cdf they never fall; without one they are sorted.")
                            .within(-Parameter.MAX_SCALE, Parameter.MAX_SCALE)
                            .withExample("0.25,0.5,1,1.5,2"),
                    Parameter.numbers("cdf", "The CDF at each value, from 0 to 1.")
                            .within(0, 1)
                            .optional()
                            .withExample("0,0.31,0.41,0.66,1"))
            .method(Method.inversion())
            .tabulated();

    private final double[] x;
    private final double[] levels;

    /** A repeated value holds the probability between its levels. */
    private final boolean hasSteps;

    private PiecewiseLinear(Arguments arguments) {
        DoubleStream values = Arrays.stream(arguments.numbers("values")).map(value -> value + 0.0);
        x = (arguments.has("cdf") ? values : values.sorted()).toArray();
        if (IntStream.range(1, x.length).anyMatch(i -> x[i] < x[i - 1])) {
            throw new BadInputException("values", "must never fall when a cdf is given.");
        }
        if (x[0] == x[x.length - 1]) {
            throw new BadInputException("values", "needs at least two different values.");
        }
        levels = arguments.has("cdf")
                ? checked(arguments.numbers("cdf"))
                : IntStream.range(0, x.length)
                        .mapToDouble(i -> i / (x.length - 1.0))
                        .toArray();
        hasSteps = IntStream.range(1, x.length).anyMatch(i -> x[i] == x[i - 1] && levels[i] > levels[i - 1]);
    }

    private double[] checked(double[] cdf) {
        if (cdf.length != x.length) {
            throw new BadInputException(
                    "cdf", "has " + cdf.length + " elements, but there are " + x.length + " values.");
        }
        if (cdf[0] != 0) {
            throw new BadInputException("cdf", "must start at 0. Put the least possible value first.");
        }
        return Weights.checkedCdf(cdf);
    }

    @Override
    public double cdf(double at) {
        int i = Sorted.countAtMost(x, at);
        return i == 0
                ? 0
                : i == x.length
                        ? 1
                        : levels[i - 1] + (levels[i] - levels[i - 1]) * ((at - x[i - 1]) / (x[i] - x[i - 1]));
    }

    @Override
    public double density(double at) {
        int i = Sorted.countAtMost(x, at == greatest() ? Math.nextDown(at) : at);
        return i == 0 || i == x.length ? 0 : (levels[i] - levels[i - 1]) / (x[i] - x[i - 1]);
    }

    @Override
    public double quantile(double u) {
        int i = Sorted.countAtMost(levels, Math.nextDown(u));
        return Math.min(x[i], x[i - 1] + (x[i] - x[i - 1]) * ((u - levels[i - 1]) / (levels[i] - levels[i - 1])));
    }

    @Override
    public double atZero() {
        return x[Sorted.countAtMost(levels, 0) - 1];
    }

    @Override
    public boolean canGive(double at) {
        return density(at) > 0 || density(Math.nextDown(at)) > 0;
    }

    @Override
    public boolean isMixed() {
        return hasSteps;
    }

    @Override
    public double least() {
        return x[0];
    }

    @Override
    public double greatest() {
        return x[x.length - 1];
    }

    @Override
    public Optional<MeanAndVariance> moments() {
        double mean = 0;
        for (int i = 1; i < x.length; i++) {
            mean += (levels[i] - levels[i - 1]) * (x[i] + x[i - 1]) / 2;
        }
        double variance = 0;
        for (int i = 1; i < x.length; i++) {
            double from = x[i - 1] - mean;
            double to = x[i] - mean;
            variance += (levels[i] - levels[i - 1]) * (from * from + from * to + to * to) / 3;
        }
        return Optional.of(new MeanAndVariance(mean, variance));
    }
}
