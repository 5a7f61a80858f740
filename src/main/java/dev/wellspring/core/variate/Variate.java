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
                .forEach(list -> parameters.computeIfPresent(list.name(), (name, text) -> text.replace(',', ':')));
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

    /** The mean, where it is known and finite. */
    public OptionalDouble mean() {
        return evaluate(family.mean());
    }

    public OptionalDouble variance() {
        return evaluate(family.variance());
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
        double value = Expression.parse("formula", formula, names).evaluator(1).evaluate(values, 1)[0];
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
