package dev.wellspring.core.address;

import static java.math.BigInteger.ZERO;

import dev.wellspring.core.generator.Algorithm;
import dev.wellspring.core.generator.OutputLimit;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.generator.Spacings;
import dev.wellspring.core.input.Numerals;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A place in a generator's sequence. The parts that are null were not given, which matters: only a request that names
 * a segment is held inside it.
 *
 * @param id the registry's id for the algorithm
 * @param seedWasGiven false where it was drawn afresh, or the generator has none
 */
public record Address(
        String id,
        Algorithm algorithm,
        List<BigInteger> seed,
        @Nullable Substream substream,
        @Nullable BigInteger replication,
        BigInteger offset,
        @Nullable BigInteger spacing,
        @Nullable BigInteger replicationSpacing,
        boolean antithetic,
        boolean seedWasGiven) {

    public Substream substreamOrFirst() {
        return substream == null ? Substream.FIRST : substream;
    }

    public BigInteger replicationOrFirst() {
        return replication == null ? ZERO : replication;
    }

    /** The spacings in force. */
    public Spacings spacings() {
        Spacings spacings =
                spacing == null ? algorithm.spacings() : algorithm.spacings().withSubstream(spacing);
        return replicationSpacing == null ? spacings : new Spacings(spacings.substream(), replicationSpacing);
    }

    /** The number of the first output served, counted from 0. */
    public BigInteger position() {
        Spacings spacings = spacings();
        return substreamOrFirst()
                .index()
                .multiply(spacings.substream())
                .add(replicationOrFirst().multiply(spacings.replication()))
                .add(offset);
    }

    /** Whether a request is held inside its segment and the period. */
    public boolean isSegmented() {
        return substream != null || replication != null || spacing != null;
    }

    public boolean isReplayable() {
        return algorithm.reach() != Algorithm.Reach.NONE;
    }

    /** Whether the generator has room for the index of any name. */
    public boolean takesNames() {
        return algorithm
                        .length(seed)
                        .compareTo(Substream.NAME_SPACE.multiply(spacings().substream()))
                >= 0;
    }

    public Address withOffset(BigInteger other) {
        return new Address(
                id,
                algorithm,
                seed,
                substream,
                replication,
                other,
                spacing,
                replicationSpacing,
                antithetic,
                seedWasGiven);
    }

    /** Returns this address advanced by the given number of outputs. */
    public Address plus(long outputs) {
        return withOffset(offset.add(BigInteger.valueOf(outputs)));
    }

    /** Whether a jump is cheap beside making a chunk of values. Its cost grows with the square of the state's size. */
    public boolean jumpsQuickly() {
        return algorithm.reach() == Algorithm.Reach.JUMPS
                && algorithm.seeding().moduli().size() <= 8;
    }

    public Address withSubstream(Substream other) {
        return new Address(
                id, algorithm, seed, other, replication, offset, spacing, replicationSpacing, antithetic, seedWasGiven);
    }

    /** Returns this address moved on by {@code count} substreams. A named substream counts from its index. */
    public Address plusSubstreams(long count) {
        BigInteger index = substreamOrFirst().index().add(BigInteger.valueOf(count));
        return withSubstream(count == 0 ? substreamOrFirst() : new Substream(index.toString(), index, false));
    }

    /** The same place under a later seed. Of a state, the first component is raised. */
    public Address plusSeeds(long count) {
        List<BigInteger> later = new ArrayList<>(seed);
        later.set(0, seed.get(0).add(BigInteger.valueOf(count)));
        return new Address(
                id,
                algorithm,
                algorithm.seeding().check(later),
                substream,
                replication,
                offset,
                spacing,
                replicationSpacing,
                antithetic,
                seedWasGiven);
    }

    public Address plusReplications(long count) {
        return new Address(
                id,
                algorithm,
                seed,
                substream,
                replicationOrFirst().add(BigInteger.valueOf(count)),
                offset,
                spacing,
                replicationSpacing,
                antithetic,
                seedWasGiven);
    }

    /** Whether the parameters that it was read from will always give the same values. */
    public boolean isRepeatable() {
        return seedWasGiven || algorithm.reach() == Algorithm.Reach.LISTED;
    }

    /** How many outputs lie ahead. It refuses an address that does not exist. */
    public OutputLimit outputLimit() {
        return Segments.limitAt(this);
    }

    /** Checks the address, and that at least {@code needed} outputs lie ahead, then positions a generator there. */
    public Source open(long needed) {
        OutputLimit outputLimit = outputLimit();
        outputLimit.require(needed);
        // Nothing is read ahead of an exact need, since true randomness is scarce.
        return source(isReplayable() ? outputLimit : new OutputLimit(needed, outputLimit.boundary()), needed);
    }

    /**
     * Opens a source for a reader that does not know how many outputs it needs. {@code expected} only sets the block
     * size, and how much is fetched from a source with a quota.
     */
    public Source openFor(long expected) {
        return source(outputLimit(), expected);
    }

    private Source source(OutputLimit outputLimit, long expected) {
        return new Source(
                algorithm.at(seed, position(), expected),
                algorithm.output(),
                antithetic,
                outputLimit,
                algorithm.hasQuota() ? 1 : expected);
    }

    /** The parameters that give this address again, as few as will do. */
    public Map<String, String> parameters() {
        Map<String, String> parameters = new LinkedHashMap<>();
        parameters.put("generator", algorithm.spec());
        if (!seed.isEmpty()) {
            parameters.put("seed", Numerals.join(seed, ","));
        }
        if (substream != null) {
            parameters.put("substream", substream.label());
        }
        if (replication != null) {
            parameters.put("replication", replication.toString());
        }
        if (spacing != null) {
            parameters.put("spacing", spacing.toString());
        }
        if (replicationSpacing != null) {
            parameters.put("replicationSpacing", replicationSpacing.toString());
        }
        if (offset.signum() != 0) {
            parameters.put("offset", offset.toString());
        }
        if (antithetic) {
            parameters.put("antithetic", "true");
        }
        return parameters;
    }
}
