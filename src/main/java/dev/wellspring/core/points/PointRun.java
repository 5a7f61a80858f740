package dev.wellspring.core.points;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.address.Addresses;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.Sampler;
import dev.wellspring.core.variate.registry.Distributions;
import java.util.ArrayList;
import java.util.List;

/**
 * Some points at an address, mapped through any laws: what a request or a library call asks for.
 *
 * @param laws none, one for every coordinate, or one for each
 * @param consumed the generator's outputs that the scrambling took
 */
public record PointRun(
        PointType type,
        PointSet set,
        int dimension,
        boolean scramble,
        long first,
        long count,
        List<Law> laws,
        long consumed) {
    /** An upper bound on the memory that one dimension needs. */
    public static final int BYTES_PER_DIMENSION = 600;

    public static PointRun of(PointType type, Arguments arguments, Address address) {
        int dimension = arguments.integer("dimension");
        boolean scramble = arguments.flag("scramble");
        long first = type == PointType.LATIN_HYPERCUBE ? 0 : arguments.whole("first") + arguments.whole("discard");
        long count = arguments.whole("count");
        if (first + count > PointType.MAX_POINTS) {
            throw new BadInputException("count", "with first, must be at most 2^52.");
        }
        Addresses.refuseAntithetic(address);
        List<Law> laws = arguments.has("distribution") ? laws(arguments.specs("distribution"), dimension) : List.of();
        Source source = address.openFor(dimension);
        long[] keys = type.isRandom(scramble) ? PointType.keys(source, dimension) : new long[dimension];
        return new PointRun(
                type,
                type.create(keys, scramble, first + count),
                dimension,
                scramble,
                first,
                count,
                laws,
                source.consumed());
    }

    /** The count for a sequence that is read without end. */
    public static long endless(PointType type, int dimension) {
        return type == PointType.HALTON && dimension > 0 && dimension <= PointType.MAX_DIMENSION
                ? Halton.mostScrambled(dimension)
                : PointType.MAX_POINTS;
    }

    private static List<Law> laws(List<String> specs, int dimension) {
        if (specs.size() != 1 && specs.size() != dimension) {
            throw new BadInputException(
                    "distribution",
                    "has " + specs.size() + " laws. Give one, or one for each of the " + dimension + " coordinates.");
        }
        return Distributions.PARTS.of("distribution", specs).stream()
                .map(variate -> variate.inverse("distribution"))
                .toList();
    }

    /** Returns a cursor at the given point of this run, counted from 0. */
    public PointSet.Cursor from(long point) {
        PointSet.Cursor uniforms = set.from(first + point);
        return (coordinates, points) -> {
            uniforms.fill(coordinates, points);
            if (laws.size() == 1) {
                laws.get(0).quantiles(coordinates, points * dimension);
            }
            for (int i = 0; laws.size() > 1 && i < points * dimension; i++) {
                coordinates[i] = laws.get(i % dimension).invert(coordinates[i]);
            }
        };
    }

    public boolean isIntegral() {
        return !laws.isEmpty() && laws.stream().allMatch(Law::isIntegral);
    }

    /** As a sampler, which takes nothing from its source. */
    public Sampler sampler() {
        PointSet.Cursor cursor = from(0);
        return new Sampler() {
            private long made;

            @Override
            public void fill(Source source, double[] values, int points) {
                if (points > count - made) {
                    throw new BadInputException("count", "all " + count + " points have been taken.");
                }
                cursor.fill(values, points);
                made += points;
            }

            @Override
            public long outputs(long points) {
                return consumed;
            }
        };
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (type == PointType.SOBOL && Long.bitCount(count) > 1) {
            long below = Long.highestOneBit(count);
            warnings.add("Sobol' points are balanced only in runs whose length is a power of two, such as " + below
                    + " or " + 2 * below + ".");
        } else if (type == PointType.SOBOL && count > 0 && first % count != 0) {
            warnings.add("Sobol' points are balanced only where first is a multiple of count.");
        }
        if (!type.isRandom(scramble) && first == 0 && laws.stream().anyMatch(law -> Double.isInfinite(law.least()))) {
            warnings.add(
                    "The point 0 is at the origin, where the inverse is infinite. It was read as 2^-54, which is an outlier. Scrambled points avoid that.");
        }
        return warnings;
    }
}
