package dev.wellspring.core.compat;

import dev.wellspring.core.generator.Seeding;
import dev.wellspring.core.spec.Declared;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.spec.Registry;
import java.util.List;

/**
 * Another library whose numbers are reproduced.
 *
 * @param prefix starts the names of its operations in generated clients
 * @param checkedWith the version that the comparison tests were run against
 */
public record Library(
        String id,
        String prefix,
        String description,
        String checkedWith,
        Seeding seeding,
        Registry<LibraryFunction> functions)
        implements Declared {

    Library(
            String id,
            String prefix,
            String description,
            String checkedWith,
            Seeding seeding,
            LibraryFunction... functions) {
        this(id, prefix, description, checkedWith, seeding, new Registry<>("function in " + id, List.of(functions)));
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.bigInteger("seed", seeding.rule() + " Without one, a fresh seed is drawn and echoed.")
                .within(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                .optional()
                .withExample("42"));
    }
}
