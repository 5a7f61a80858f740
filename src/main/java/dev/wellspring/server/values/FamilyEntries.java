package dev.wellspring.server.values;

import dev.wellspring.core.input.NotFoundException;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.spec.Registry;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.registry.Distributions;
import dev.wellspring.server.platform.bind.Entries;
import dev.wellspring.server.platform.http.Urls;
import dev.wellspring.server.platform.openapi.Identifiers;
import dev.wellspring.server.platform.reply.ValueKind;
import java.util.List;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Each distribution as an operation, and as a second one with a body where it takes a list. */
abstract class FamilyEntries implements Entries<Family<?>> {
    @Component
    static final class Scalars extends FamilyEntries {
        Scalars() {
            super(Distributions.SCALARS);
        }
    }

    @Component
    static final class Vectors extends FamilyEntries {
        Vectors() {
            super(Distributions.VECTORS);
        }
    }

    private final Registry<Family<?>> registry;

    private FamilyEntries(Registry<Family<?>> registry) {
        this.registry = registry;
    }

    @Override
    public Family<?> find(List<String> path) {
        String name = path.get(0);
        if (name.contains("(")) {
            throw new NotFoundException(
                    "A whole spec goes in a parameter, as in /v1/variates?distribution=gamma(shape=2).");
        }
        if (registry.find(name).isEmpty() && Distributions.ALL.find(name).isPresent()) {
            throw new NotFoundException(
                    "The distribution " + name + " is at " + Urls.path(Distributions.ALL.get(name)) + ".");
        }
        return registry.get(name);
    }

    @Override
    public List<Parameter> parameters(Family<?> family, boolean post) {
        return family.parameters();
    }

    @Override
    public List<Listing> listings(boolean post) {
        return registry.all().stream()
                .filter(family -> !post || family.own().stream().anyMatch(Parameter::isList))
                .map(family -> new Listing(
                        List.of(family.id()),
                        Identifiers.camel(family.id()) + (post ? "FromBody" : ""),
                        post ? "The same, for lists too long for a URL." : family.description(),
                        methods(family),
                        kind(family),
                        Identifiers.pascal(family.id()) + "Body"))
                .toList();
    }

    private static String methods(Family<?> family) {
        return family.methods().stream()
                .map(method -> "- `" + method.name() + "`: " + method.description())
                .collect(Collectors.joining(
                        "\n",
                        "Methods, the default first:\n",
                        family.limits() == null ? "" : "\n\n" + family.limits()));
    }

    private static ValueKind kind(Family<?> family) {
        // A custom law is integer-valued or not depending on its parameters, so it is declared as real.
        boolean whole = family.group() != Family.Group.CUSTOM
                && family.configure(new Arguments(family.example(), family.parameters()))
                        .distribution()
                        .isIntegral();
        if (family.group() == Family.Group.VECTOR) {
            return whole ? ValueKind.INTEGER_VECTORS : ValueKind.VECTORS;
        }
        return whole ? ValueKind.INTEGERS : ValueKind.REALS;
    }
}
