package dev.wellspring.core.variate;

import dev.wellspring.core.generator.Output;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.CurrentBudget;
import dev.wellspring.core.spec.Declared;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of a distribution: everything that validation, the catalogue, OpenAPI and the workbench know of it.
 *
 * @param methods the first is the default, unless the parameters do not suit it
 * @param mean an expression in the parameters, where one is known; so is {@code variance}
 * @param limits in words, beyond the range of each parameter
 */
public record Family<D extends Distribution>(
        String id,
        Group group,
        String description,
        List<Parameter> own,
        List<Method<D>> methods,
        @Nullable String mean,
        @Nullable String variance,
        @Nullable String limits,
        Function<Arguments, D> factory)
        implements Declared {

    /** Room is left below overflow, since methods other than inversion reach a little further into a tail. */
    private static final double LARGEST_VALUE = 1e300;

    public enum Group {
        CONTINUOUS,
        DISCRETE,
        CUSTOM,
        PROCESS,
        VECTOR
    }

    public static <D extends Distribution> Family<D> of(
            String id, Group group, String description, Function<Arguments, D> factory, Parameter... parameters) {
        return new Family<>(id, group, description, List.of(parameters), List.of(), null, null, null, factory);
    }

    /** A continuous law, sampled by inversion. */
    public static <D extends Law> Family<D> continuous(
            String id, String description, Function<Arguments, D> factory, Parameter... parameters) {
        return of(id, Group.CONTINUOUS, description, factory, parameters).method(Method.inversion());
    }

    /** A discrete law, sampled by inversion. */
    public static <D extends Law> Family<D> discrete(
            String id, String description, Function<Arguments, D> factory, Parameter... parameters) {
        return of(id, Group.DISCRETE, description, factory, parameters).method(Method.inversion());
    }

    public Family<D> method(Method<D> method) {
        return withMethod(methods.size(), method);
    }

    public Family<D> defaultMethod(Method<D> method) {
        return withMethod(0, method);
    }

    /** With the method {@code table}. */
    public Family<D> tabulated() {
        return method(Method.table());
    }

    public Family<D> moments(String meanFormula, String varianceFormula) {
        return new Family<>(id, group, description, own, methods, meanFormula, varianceFormula, limits, factory);
    }

    public Family<D> limits(String words) {
        return new Family<>(id, group, description, own, methods, mean, variance, words, factory);
    }

    @Override
    public List<Parameter> parameters() {
        String[] names = methods.stream().map(Method::name).toArray(String[]::new);
        return Parameter.concat(
                own,
                List.of(Parameter.choice("method", "How to sample. The reply names the one used.", names)
                        .optional()));
    }

    public Variate configure(Arguments arguments) {
        CurrentBudget.step();
        D distribution = factory.apply(arguments);
        if (group == Group.CONTINUOUS
                && distribution instanceof Law law
                && !(Math.abs(law.atZero()) <= LARGEST_VALUE
                        && Math.abs(law.quantile(Output.BELOW_ONE)) <= LARGEST_VALUE)) {
            throw new BadInputException(
                    own.stream().map(Parameter::name).collect(Collectors.joining(", ")),
                    "with these values a variate could pass 1e300 and overflow a double.");
        }
        Method<D> method = arguments.has("method")
                ? methods.stream()
                        .filter(each -> each.name().equals(arguments.text("method")))
                        .findFirst()
                        .orElseThrow()
                : methods.get(distribution.suitsFirstMethod() ? 0 : 1);
        if (method.name().equals(Method.TABLE)) {
            Law law = Tabulated.of(new Spec(id, arguments.written(own)), distribution);
            return new Variate(this, arguments, law, method, () -> new Mapping(law::quantiles));
        }
        return new Variate(
                this, arguments, distribution, method, () -> method.sampler().apply(distribution));
    }

    /** Configures it from a spec that was the value of {@code parameter}. */
    public Variate configure(Spec spec, String parameter) {
        return spec.build(parameter, parameters(), this::configure);
    }

    /** The example of each parameter that has one. */
    public Map<String, String> example() {
        return Parameter.examples(own);
    }

    private Family<D> withMethod(int place, Method<D> method) {
        List<Method<D>> all = new ArrayList<>(methods);
        all.add(place, method);
        return new Family<>(id, group, description, own, List.copyOf(all), mean, variance, limits, factory);
    }
}
