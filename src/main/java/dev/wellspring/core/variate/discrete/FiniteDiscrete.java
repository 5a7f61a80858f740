package dev.wellspring.core.variate.discrete;

import dev.wellspring.core.generator.Output;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.Mapping;
import dev.wellspring.core.variate.Method;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A law on values that the user lists. They are held in increasing order, so that inversion is increasing. */
public final class FiniteDiscrete implements Law {
    private static final Parameter VALUES =
            Parameter.numbers("values", "The possible values.").withExample("2,4,7");

    public static final Family<FiniteDiscrete> FAMILY = Family.of(
                    "discrete",
                    Family.Group.CUSTOM,
                    "Your own values, with one of probabilities, weights or cdf. Inversion gives a[i] where F(a[i-1]) < u <= F(a[i]).",
                    FiniteDiscrete::of,
                    VALUES,
                    Parameter.numbers("probabilities", "One for each value. They sum to 1.")
                            .within(0, 1)
                            .optional()
                            .withExample("0.3,0.5,0.2"),
                    Parameter.numbers("weights", "One for each value, on any scale.")
                            .within(0, Parameter.MAX_SCALE)
                            .optional(),
                    Parameter.numbers("cdf", "The CDF at each value. The values must then increase.")
                            .within(0, 1)
                            .optional())
            .method(Method.inversion())
            .method(Method.onUniforms(
                    "alias",
                    "Walker's alias method (1977).",
                    "2",
                    law -> law.alias().sampler()))
            .method(Method.onUniforms(
                    "inversion-upper",
                    "Inversion that gives a u on a boundary the upper value: F(a[i-1]) <= u < F(a[i]).",
                    "1",
                    law -> Mapping.each(u -> law.quantile(Math.min(Output.BELOW_ONE, Math.nextUp(u))))));

    public static final Family<FiniteDiscrete> EMPIRICAL = Family.of(
                    "empirical",
                    Family.Group.CUSTOM,
                    "Resamples your observations, each with the same chance.",
                    a -> weighted(
                            a.numbers("values"),
                            DoubleStream.generate(() -> 1)
                                    .limit(a.numbers("values").length)
                                    .toArray()),
                    Parameter.numbers("values", "The observations.").withExample("2.76,1.83,0.8,1.45,1.24"))
            .method(Method.inversion());

    public static final Family<FiniteDiscrete> CONSTANT = Family.of(
                    "constant",
                    Family.Group.CUSTOM,
                    "Always one value. In a mixture it gives a mass at that value.",
                    a -> weighted(new double[] {a.number("value")}, new double[] {1}),
                    Parameter.number("value", "The value.")
                            .within(-Parameter.MAX_SCALE, Parameter.MAX_SCALE)
                            .withExample("2.5"))
            .method(Method.inversion())
            .moments("value", "0");

    private final double[] values;
    private final GuideTable table;
    private final boolean integral;
    private @Nullable Alias alias;

    private FiniteDiscrete(double[] values, double[] cdf) {
        this.values = values;
        table = new GuideTable(cdf);
        integral = Arrays.stream(values)
                .allMatch(value -> value == Math.rint(value) && Math.abs(value) <= Parameter.MAX_EXACT);
    }

    private static FiniteDiscrete of(Arguments arguments) {
        List<String> given = Stream.of("probabilities", "weights", "cdf")
                .filter(arguments::has)
                .toList();
        if (given.size() != 1) {
            throw new BadInputException("probabilities", "give exactly one of probabilities, weights and cdf.");
        }
        String name = given.get(0);
        double[] values = arguments.numbers("values");
        double[] chances = arguments.numbers(name);
        if (chances.length != values.length) {
            throw new BadInputException(
                    name, "has " + chances.length + " elements, but there are " + values.length + " values.");
        }
        if (!name.equals("cdf")) {
            return weighted(
                    values,
                    name.equals("weights") ? Weights.weights(name, chances) : Weights.probabilities(name, chances));
        }
        if (IntStream.range(1, values.length).anyMatch(i -> values[i] <= values[i - 1])) {
            throw new BadInputException("values", "must increase when a cdf is given.");
        }
        return new FiniteDiscrete(
                Arrays.stream(values).map(value -> value + 0.0).toArray(), Weights.checkedCdf(chances));
    }

    /** Merges repeated values. */
    public static FiniteDiscrete weighted(double[] values, double[] weights) {
        double[] sorted =
                Arrays.stream(values).map(value -> value + 0.0).sorted().toArray();
        double[] distinct = IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .mapToDouble(i -> sorted[i])
                .toArray();
        double[] merged = new double[distinct.length];
        for (int i = 0; i < values.length; i++) {
            merged[Arrays.binarySearch(distinct, values[i] + 0.0)] += weights[i];
        }
        return new FiniteDiscrete(distinct, Weights.cdf(merged));
    }

    @Override
    public boolean isIntegral() {
        return integral;
    }

    @Override
    public boolean isDiscrete() {
        return true;
    }

    @Override
    public double cdf(double x) {
        int found = Arrays.binarySearch(values, x + 0.0);
        return table.cdf(found >= 0 ? found : -found - 2);
    }

    @Override
    public double density(double x) {
        int found = Arrays.binarySearch(values, x + 0.0);
        return found < 0 ? 0 : table.cdf(found) - table.cdf(found - 1);
    }

    @Override
    public double least() {
        return values[0];
    }

    @Override
    public double greatest() {
        return values[values.length - 1];
    }

    @Override
    public double quantile(double u) {
        return values[table.index(u)];
    }

    /** Builds the alias table on first use. The threads that make one long reply share it. */
    private synchronized Alias alias() {
        if (alias == null) {
            alias = new Alias(
                    values,
                    IntStream.range(0, values.length)
                            .mapToDouble(i -> table.cdf(i) - table.cdf(i - 1))
                            .toArray());
        }
        return alias;
    }
}
