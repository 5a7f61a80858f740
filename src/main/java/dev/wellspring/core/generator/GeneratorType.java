package dev.wellspring.core.generator;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Declared;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.spec.Spec;
import java.util.List;
import java.util.function.Function;

/**
 * The declaration of a generator, and its entry in the catalogue.
 *
 * @param period in words, since it may depend on the parameters
 * @param source the publication
 */
public record GeneratorType(
        String id,
        Status status,
        String description,
        String period,
        String source,
        List<Parameter> parameters,
        Function<Arguments, Algorithm> factory)
        implements Declared {

    public enum Status {
        RECOMMENDED,
        LEGACY,
        TEACHING,
        ENTROPY
    }

    /** Declares a generator that has no parameters. */
    public GeneratorType(Status status, String description, String period, String source, Algorithm algorithm) {
        this(algorithm.spec(), status, description, period, source, List.of(), arguments -> algorithm);
    }

    /** A spec that works: the id, with the example of each required parameter. */
    public Spec example() {
        return new Spec(id, Parameter.examples(parameters));
    }

    public Algorithm configure(Spec spec) {
        return spec.build("generator", parameters, factory);
    }
}
