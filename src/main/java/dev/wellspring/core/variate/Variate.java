package dev.wellspring.core.variate;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.expression.Expression;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.spec.Spec;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A distribution with a method chosen: what a request asks for. */
public record Variate(
        Family<?> family,
        Arguments arguments,
        Distribution distribution,
        Method<?> method,
        Supplier<Sampler> samplers) {

    /** The parameters that ask for it again. The method is named even where it was the default. */
    public Map<String, String> parameters() {
        Map<String, String> parameters = arguments.written(family.own());
        parameters.put("method", method.name());
        return parameters;
    }

    public Spec spec() {
        Map<String, String> parameters = parameters();
        family.own().stream()
                .filter(Parameter::isList)
                .forEach(list -> parameters.computeIfPresent(list.name(), (name, text) -> Spec.withColons(text)));
        return new Spec(family.id(), parameters);
    }

    /** Numbers per value. */
    public int width() {
        return Math.max(1, distribution.dimension());
    }

    public void requireUsable(Address address) {
        if (address.antithetic() && (method.usesBits() || distribution.alwaysUsesBits())) {
            throw new BadInputException(
                    "antithetic",
                    "cannot be used with method=" + method.name()
                            + " here, which consumes bits instead of uniforms. Use method=inversion.");
        }
    }

    /**
     * Its law, for a caller that inverts it.
     *
     * @param parameter the one whose value was the spec
     */
    public Law inverse(String parameter) {
        if (arguments.has("method") && !method.isInversion()) {
            throw new BadInputException(
                    parameter,
                    "is inverted here, so " + family.id() + " cannot have method=" + method.name()
                            + ". Leave the method out.");
        }
        return distribution
                .law()
                .orElseThrow(() -> new BadInputException(
                        parameter, "must be a law with a known CDF, which " + family.id() + " is not."));
    }

    /** The mean, where it is known and finite. */
    public OptionalDouble mean() {
        return distribution.moments().map(known -> finite(known.mean())).orElseGet(() -> evaluate(family.mean()));
    }

    public OptionalDouble variance() {
        return distribution
                .moments()
                .map(known -> finite(known.variance()))
                .orElseGet(() -> evaluate(family.variance()));
    }

    private static OptionalDouble finite(double value) {
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    private OptionalDouble evaluate(@Nullable String formula) {
        if (formula == null) {
            return OptionalDouble.empty();
        }
        List<String> names = family.own().stream()
                .map(Parameter::name)
                .filter(formula::contains)
                .toList();
        double[][] values = names.stream()
                .map(name -> new double[] {arguments.number(name)})
                .toArray(double[][]::new);
        return finite(Expression.parse("formula", formula, names).evaluator(1).evaluate(values, 1)[0]);
    }

    /** Whether a fault may show only while values are made, as in an expression or in arrivals that come to an end. */
    public boolean canFail() {
        return family.group() == Family.Group.CUSTOM
                || distribution.canEnd()
                || family.own().stream().anyMatch(own -> own.type() == Parameter.Type.SPECS);
    }
}
