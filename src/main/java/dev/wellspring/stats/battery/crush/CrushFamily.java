package dev.wellspring.stats.battery.crush;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Declared;
import dev.wellspring.core.spec.Parameter;
import java.util.List;
import java.util.function.Function;

/** The declaration of a family of tests. Its factory checks the parameters, and does no long work. */
public record CrushFamily(
        String id, String description, List<Parameter> parameters, Function<Arguments, PreparedTest> factory)
        implements Declared {
    static final long MAX_COUNT = 1L << 40;

    /** The most that a test which holds its values can take. */
    static final int MAX_HELD = 1 << 30;

    static final Parameter REPEATS = Parameter.integer("repeats", "TestU01's N: how many replications.", 1, MAX_HELD)
            .orElse("1");
    static final Parameter ONCE = Parameter.integer("repeats", "TestU01's N, which for this family is 1.", 1, 1)
            .orElse("1");
    static final Parameter R = Parameter.integer("r", "Leading bits to drop from each word.", 0, 31)
            .orElse("0");
    static final Parameter S = size("s", "Bits to take from each word.", 1, 32, 30);

    CrushFamily(String id, String description, Function<Arguments, PreparedTest> factory, Parameter... parameters) {
        this(id, description, List.of(parameters), factory);
    }

    static Parameter size(String name, String description, long least, long most, long example) {
        return Parameter.integer(name, description, least, most).withExample(Long.toString(example));
    }

    static Parameter digits(long most, long example) {
        return size("d", "How many values a word is turned into.", 2, most, example);
    }

    /** Throws an error that names {@code parameter} unless the condition holds. */
    static void require(boolean condition, String parameter, String rule) {
        if (!condition) {
            throw new BadInputException(parameter, rule);
        }
    }
}
