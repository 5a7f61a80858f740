package dev.wellspring.core.generator;

import java.math.BigInteger;
import java.util.List;

/** A generator with its parameters chosen, but no seed or position yet. Immutable. */
public interface Algorithm {
    /** The canonical spec, which names this algorithm again. */
    String spec();

    Output output();

    Seeding seeding();

    Spacings spacings();

    /** A generator whose first output is number {@code position}, counted from 0, of the checked seed's sequence. */
    Generator at(List<BigInteger> seed, BigInteger position);

    /** Positions a generator, with a hint of how many outputs the reader will take. */
    default Generator at(List<BigInteger> seed, BigInteger position, long expected) {
        return at(seed, position);
    }

    /** Whether outputs come from a quota, so that a reader should say closely how many it expects. */
    default boolean hasQuota() {
        return false;
    }

    /** Whether a read may have to wait for a device or for another service. */
    default boolean mayWait() {
        return false;
    }

    /** The state from which {@link #at} starts, as its components. */
    List<BigInteger> state(List<BigInteger> seed, BigInteger position);

    /** The most outputs that any seed gives before the sequence repeats or ends. */
    BigInteger longest();

    /** The number of outputs before this seed's sequence repeats or ends, or {@link #longest} if unknown. */
    default BigInteger length(List<BigInteger> seed) {
        return longest();
    }

    /** Whether {@link #length} can take a second or so, the first time that it is asked. */
    default boolean hasCostlyLength() {
        return false;
    }

    /** How the generator gets to a position. */
    default Reach reach() {
        return Reach.JUMPS;
    }

    enum Reach {
        /** In logarithmic time. */
        JUMPS,
        /** One step at a time, up to {@link Algorithm#MAX_STEPS}. */
        STEPS,
        /** By index into a list, which ends. */
        LISTED,
        /** True randomness, which has no positions. */
        NONE
    }

    /** The furthest start for a generator that cannot jump. */
    BigInteger MAX_STEPS = BigInteger.valueOf(10_000_000);

    /** Whether it is congruential with a power of two for its modulus, so that its low bits have short periods. */
    default boolean hasBinaryModulus() {
        return false;
    }
}
