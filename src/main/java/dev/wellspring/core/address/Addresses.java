package dev.wellspring.core.address;

import static java.math.BigInteger.ZERO;

import dev.wellspring.core.generator.Algorithm;
import dev.wellspring.core.generator.GeneratorType;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.spec.Registry;
import dev.wellspring.core.spec.Spec;
import java.security.SecureRandom;
import java.util.List;
import java.util.Map;

/** Reads addresses from their parameters. */
public final class Addresses {
    public static final String DEFAULT_GENERATOR = "philox4x64";

    public static final Parameter GENERATOR = Parameter.text(
                    "generator", "A spec, such as mt19937 or lcg(a=17,c=43,m=100). See /v1/generators.")
            .orElse(DEFAULT_GENERATOR);

    public static final Parameter SEED = Parameter.bigIntegers(
                    "seed",
                    "An integer, or the components of a state separated by commas. Without one, a fresh seed is drawn and echoed.")
            .optional()
            .withExample("42");

    public static final Parameter SPACING = Parameter.bigInteger(
                    "spacing", "Outputs between substreams. Each generator has a default.")
            .within(1, Double.POSITIVE_INFINITY)
            .optional();

    public static final Parameter REPLICATION = Parameter.bigInteger(
                    "replication", "A segment of the substream, from 0: one for each simulation run.")
            .optional();
    public static final Parameter ANTITHETIC = Parameter.flag("antithetic", "Use 1 - u for u.");

    /** The parameters of a position, for routes that consume bits. */
    public static final List<Parameter> POSITION = List.of(
            GENERATOR,
            SEED,
            Parameter.text("substream", "An index from 0, or a name such as arrivals.")
                    .optional(),
            REPLICATION,
            Parameter.bigInteger("offset", "Generator outputs to skip. Pass a reply's nextOffset to continue it.")
                    .optional(),
            SPACING,
            Parameter.bigInteger("replicationSpacing", "Outputs between replications.")
                    .within(1, Double.POSITIVE_INFINITY)
                    .optional(),
            ANTITHETIC);

    public static final Parameter COUNT = Parameter.integer("count", "How many values.", 0, Parameter.MAX_EXACT)
            .orElse("10");

    private final Registry<GeneratorType> generators;
    private final SecureRandom entropy = new SecureRandom();

    public Addresses(Registry<GeneratorType> generators) {
        this.generators = generators;
    }

    public Address parse(Map<String, String> parameters) {
        return parse(new Arguments(parameters, POSITION));
    }

    public Address parse(Arguments arguments) {
        Spec spec = Spec.parse("generator", arguments.text("generator"));
        GeneratorType type = generators.get(spec.name(), "generator");
        Algorithm algorithm = type.configure(spec);
        if (algorithm.seeding().isNone()) {
            for (String name : List.of("seed", "substream", "replication", "spacing", "replicationSpacing", "offset")) {
                if (arguments.has(name) && !(name.equals("offset") && algorithm.reach() == Algorithm.Reach.LISTED)) {
                    throw new BadInputException(
                            name,
                            "cannot be used with the generator " + type.id()
                                    + ", which has no seed and no substreams.");
                }
            }
        }
        return new Address(
                type.id(),
                algorithm,
                arguments.has("seed")
                        ? algorithm.seeding().check(arguments.bigIntegers("seed"))
                        : algorithm.seeding().fresh(entropy),
                arguments.has("substream") ? Substream.parse(arguments.text("substream")) : null,
                arguments.bigIntegerOrNull("replication"),
                arguments.has("offset") ? arguments.bigInteger("offset") : ZERO,
                arguments.bigIntegerOrNull("spacing"),
                arguments.bigIntegerOrNull("replicationSpacing"),
                arguments.has("antithetic") && arguments.flag("antithetic"),
                arguments.has("seed"));
    }

    /** Refuses an antithetic address. Routes that consume bits instead of uniforms call this. */
    public static void refuseAntithetic(Address address) {
        if (address.antithetic()) {
            throw new BadInputException(
                    "antithetic", "cannot be used here, where bits are consumed instead of uniforms.");
        }
    }
}
