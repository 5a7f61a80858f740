package dev.wellspring.server.catalog;

import dev.wellspring.core.address.Substream;
import dev.wellspring.core.generator.Algorithm;
import dev.wellspring.core.generator.GeneratorType;
import dev.wellspring.core.generator.Spacings;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.spec.Registry;
import dev.wellspring.core.spec.Spec;
import dev.wellspring.server.platform.bind.Components;
import dev.wellspring.server.platform.bind.ParameterInfo;
import dev.wellspring.server.platform.openapi.Fails;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** The catalogue of generators. */
@RestController
class GeneratorController {
    private final Registry<GeneratorType> generators;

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

    GeneratorController(Registry<GeneratorType> generators) {
        this.generators = generators;
    }

    @GetMapping("/v1/generators")
    @Operation(tags = "catalogue", operationId = "listGenerators", summary = "Every generator.")
    GeneratorList list() {
        return new GeneratorList(generators.all().stream()
                .map(type -> describe(type, type.example()))
                .toList());
    }

    /** Takes a whole spec too, and then describes that. */
    @GetMapping("/v1/generators/{id}")
    @Operation(tags = "catalogue", operationId = "getGenerator", summary = "One generator.")
    @Fails(404)
    GeneratorInfo show(
            @Parameter(description = "An id, or a whole spec.", example = "mt19937") @PathVariable String id) {
        Spec spec = Spec.parse("generator", id);
        GeneratorType type = generators.get(spec.name());
        return describe(type, spec.arguments().isEmpty() ? type.example() : spec);
    }

    private static GeneratorInfo describe(GeneratorType type, Spec spec) {
        Algorithm algorithm = type.configure(spec);
        boolean seeded = !algorithm.seeding().isNone();
        Spacings spacings = algorithm.spacings();
        return new GeneratorInfo(
                type.id(),
                Components.label(type.status()),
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
