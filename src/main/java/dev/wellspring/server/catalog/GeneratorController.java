package dev.wellspring.server.catalog;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.wellspring.core.address.Address;
import dev.wellspring.core.address.Substream;
import dev.wellspring.core.generator.Algorithm;
import dev.wellspring.core.generator.GeneratorType;
import dev.wellspring.core.generator.OutputLimit;
import dev.wellspring.core.generator.Spacings;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Numerals;
import dev.wellspring.core.spec.Spec;
import dev.wellspring.server.platform.http.Exchange;
import dev.wellspring.server.platform.reply.Origin;
import dev.wellspring.server.platform.reply.Replies;
import dev.wellspring.server.platform.settings.Addresses;
import dev.wellspring.server.platform.settings.Generators;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** The catalogue of generators, and their state at an address. */
@RestController
class GeneratorController {
    private final Generators generators;
    private final Addresses addresses;

    /** For a generator with parameters, the seed rule, bits and spacings are those of {@code example}. */
    record GeneratorInfo(
            String id,
            String status,
            String description,
            List<ParameterInfo> parameters,
            String example,
            String seedRule,
            String period,
            int outputBits,
            @Nullable String spacing,
            @Nullable String replicationSpacing,
            boolean jumps,
            boolean namedSubstreams,
            String source) {}

    record GeneratorList(List<GeneratorInfo> generators) {}

    /** {@code state} has its components between commas. {@code position} is the number of the next output. */
    record State(
            String state,
            String position,
            @Nullable String substreamIndex,
            @JsonUnwrapped Origin origin) {}

    GeneratorController(Generators generators, Addresses addresses) {
        this.generators = generators;
        this.addresses = addresses;
    }

    @GetMapping("/v1/generators")
    GeneratorList list(Exchange exchange) {
        exchange.expectNoParameters();
        return new GeneratorList(generators.registry().all().stream()
                .map(type -> describe(type, type.example()))
                .toList());
    }

    /** Takes a whole spec too, and then describes that. */
    @GetMapping("/v1/generators/{id}")
    GeneratorInfo show(@PathVariable String id, Exchange exchange) {
        exchange.expectNoParameters();
        Spec spec = Spec.parse("generator", id);
        GeneratorType type = generators.registry().get(spec.name());
        return describe(type, spec.arguments().isEmpty() ? type.example() : spec);
    }

    @GetMapping("/v1/state")
    @Nullable
    State state(Exchange exchange) {
        Arguments arguments = exchange.arguments(Addresses.PARAMETERS);
        Address address = addresses.parse(arguments);
        exchange.budget().admit(address, 0);
        OutputLimit.at(address).require(0);
        return exchange.isCached(
                        arguments.has("seed") ? exchange.url(Replies.replay("/v1/state", address, Map.of())) : null)
                ? null
                : new State(
                        Numerals.join(address.algorithm().state(address.seed(), address.position()), ","),
                        address.position().toString(),
                        address.seed().isEmpty()
                                ? null
                                : address.substreamOrFirst().index().toString(),
                        Origin.of(address, 0, "/v1/state", Map.of()));
    }

    private static GeneratorInfo describe(GeneratorType type, Spec spec) {
        Algorithm algorithm = type.configure(spec);
        boolean seeded = !algorithm.seeding().isNone();
        Spacings spacings = algorithm.spacings();
        return new GeneratorInfo(
                type.id(),
                ParameterInfo.label(type.status()),
                type.description(),
                ParameterInfo.of(type.parameters()),
                spec.toString(),
                algorithm.seeding().rule(),
                type.period(),
                algorithm.output().bits(),
                seeded ? Numerals.show(spacings.substream()) : null,
                seeded ? Numerals.show(spacings.replication()) : null,
                algorithm.reach() == Algorithm.Reach.JUMPS,
                seeded && algorithm.longest().compareTo(Substream.NAME_SPACE.multiply(spacings.substream())) >= 0,
                type.source());
    }
}
