package dev.wellspring.core.points;

import dev.wellspring.core.generator.Source;
import dev.wellspring.core.generator.SplitMix64;
import dev.wellspring.core.spec.Declared;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.spec.Registry;
import java.util.List;

/** The kinds of point set. */
public enum PointType implements Declared {
    SOBOL(
            "sobol",
            "Sobol' points, by Joe and Kuo's numbers in Gray-code order, with Owen's nested scrambling. Use a power of two for count."),
    HALTON("halton", "Halton points, with each digit scrambled."),
    LATIN_HYPERCUBE("latin-hypercube", "count points, with one in each of count strata of every coordinate.");

    public static final int MAX_DIMENSION = 21_201;
    public static final long MAX_POINTS = 1L << 52;
    public static final Registry<PointType> ALL = new Registry<>("kind of points", List.of(values()));

    private final String id;
    private final String description;

    PointType(String id, String description) {
        this.id = id;
        this.description = description;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public List<Parameter> parameters() {
        boolean sequence = this != LATIN_HYPERCUBE;
        return Parameter.concat(
                List.of(
                        Parameter.integer("dimension", "Coordinates in each point.", 1, MAX_DIMENSION)
                                .withExample("2"),
                        Parameter.integer("count", "How many points.", 0, MAX_POINTS)
                                .orElse("16"),
                        Parameter.flag(
                                        "scramble",
                                        sequence
                                                ? "Randomise from the address. false gives the plain sequence."
                                                : "false puts each point in the middle of its strata.")
                                .orElse("true"),
                        Parameter.specs(
                                        "distribution",
                                        "A law whose inverse maps every coordinate, or one law for each.")
                                .optional()),
                !sequence
                        ? List.of()
                        : List.of(
                                Parameter.integer("first", "The number of the first point, from 0.", 0, MAX_POINTS)
                                        .orElse("0"),
                                Parameter.integer("discard", "Points to pass over after that.", 0, MAX_POINTS)
                                        .orElse("0")));
    }

    /** Whether it takes random words at all. A Latin hypercube's order is random even where its points are centred. */
    public boolean isRandom(boolean scramble) {
        return scramble || this == LATIN_HYPERCUBE;
    }

    /** One randomisation: a word from the source for each dimension, mixed with its place so that equal words still differ. */
    public static long[] keys(Source source, int dimension) {
        long[] keys = new long[dimension];
        for (int i = 0; i < dimension; i++) {
            keys[i] = source.nextWord() + SplitMix64.mix(i + 1);
        }
        return keys;
    }

    /** The points below {@code end}, with a key for each dimension. */
    public PointSet create(long[] keys, boolean scramble, long end) {
        return switch (this) {
            case SOBOL -> new Sobol(keys, scramble, end);
            case HALTON -> new Halton(keys, scramble, end);
            case LATIN_HYPERCUBE -> new LatinHypercube(keys, scramble, end);
        };
    }
}
