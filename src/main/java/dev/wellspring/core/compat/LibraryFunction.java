package dev.wellspring.core.compat;

import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.Declared;
import dev.wellspring.core.spec.Parameter;
import java.math.BigInteger;
import java.nio.IntBuffer;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;

/**
 * One function of a library.
 *
 * @param exact false where a value passes through the C library's mathematics or a derived table, and agrees to 1e-13
 * @param snippet code that gives the same values there, with {seed}, {count} and each parameter in braces
 */
public record LibraryFunction(
        String id,
        String description,
        Kind kind,
        boolean exact,
        String snippet,
        List<Parameter> parameters,
        Starter starter)
        implements Declared {
    static final int MAX_LIST = 10_000_000;

    public enum Kind {
        REALS,
        INTEGERS,
        /** One list of integers, such as a shuffle. It takes no count. */
        LIST
    }

    /** The values after seeding. {@code length} is that of a list; otherwise it is -1 and the caller's count decides. */
    public record Sequence(long length, DoubleSupplier next) {
        static Sequence of(int[] list) {
            IntBuffer rest = IntBuffer.wrap(list);
            return new Sequence(list.length, rest::get);
        }
    }

    @FunctionalInterface
    public interface Starter {
        Sequence start(BigInteger seed, Arguments arguments, Budget budget);
    }

    static LibraryFunction reals(
            String id,
            String description,
            String snippet,
            BiFunction<BigInteger, Arguments, DoubleSupplier> values,
            Parameter... parameters) {
        return new LibraryFunction(
                id,
                description,
                Kind.REALS,
                true,
                snippet,
                List.of(parameters),
                (seed, arguments, budget) -> new Sequence(-1, values.apply(seed, arguments)));
    }

    static LibraryFunction integers(
            String id,
            String description,
            String snippet,
            BiFunction<BigInteger, Arguments, LongSupplier> values,
            Parameter... parameters) {
        return new LibraryFunction(
                id, description, Kind.INTEGERS, true, snippet, List.of(parameters), (seed, arguments, budget) -> {
                    LongSupplier integers = values.apply(seed, arguments);
                    return new Sequence(-1, () -> (double) integers.getAsLong());
                });
    }

    static LibraryFunction list(
            String id, String description, String snippet, Starter starter, Parameter... parameters) {
        return new LibraryFunction(id, description, Kind.LIST, true, snippet, List.of(parameters), starter);
    }

    /** A Fisher-Yates shuffle of 0 to n - 1. {@code below} gives, for a seed, the library's integers below a bound. */
    static LibraryFunction shuffle(String id, String snippet, Function<BigInteger, LongUnaryOperator> below) {
        return list(
                id,
                "The list 0 to n - 1, shuffled.",
                snippet,
                (seed, arguments, budget) -> Lists.shuffled(arguments.integer("n"), below.apply(seed), budget),
                Parameter.integer("n", "The length of the list.", 0, MAX_LIST).withExample("10"));
    }

    static Parameter real(String name, String description, String usual) {
        return Parameter.number(name, description)
                .within(-Parameter.MAX_SCALE, Parameter.MAX_SCALE)
                .orElse(usual);
    }

    static Parameter spread(String name, String description) {
        return real(name, description, "1").within(0, Parameter.MAX_SCALE);
    }

    static Parameter whole(String name, String description) {
        return Parameter.integer(name, description, -Parameter.MAX_EXACT, Parameter.MAX_EXACT);
    }

    LibraryFunction approximate() {
        return new LibraryFunction(id, description, kind, false, snippet, parameters, starter);
    }

    /** Only checked numbers go into it, never a user's own text. */
    public String snippet(BigInteger seed, long count, Arguments arguments) {
        String code = snippet.replace("{seed}", seed.toString()).replace("{count}", Long.toString(count));
        for (Parameter parameter : parameters) {
            String name = parameter.name();
            String value = parameter.type() == Parameter.Type.BOOLEAN
                    ? arguments.flag(name) ? "TRUE" : "FALSE"
                    : arguments.has(name) || parameter.defaultValue() != null
                            ? Numerals.show(arguments.number(name))
                            : "";
            code = code.replace("{" + name + "}", value);
        }
        return code;
    }
}
