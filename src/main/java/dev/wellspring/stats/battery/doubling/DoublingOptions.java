package dev.wellspring.stats.battery.doubling;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import java.util.List;

/**
 * When to stop, and how to read the stream.
 *
 * @param wordBits 0 where it is not known
 */
record DoublingOptions(long maxBytes, double seconds, int wordBits) {
    static final long MOST_BYTES = 1L << 48;
    private static final long OF_AN_ADDRESS = 1L << 32;

    /** True randomness is scarce, so more is read only if it is asked for. */
    private static final long OF_TRUE_RANDOMNESS = 1L << 20;

    static final List<Parameter> PARAMETERS = List.of(
            Parameter.integer(
                            "maxBytes",
                            "Stop after this many bytes. Without it: 2^32 of an address, 2^20 of true randomness, and all of a body.",
                            Stretch.FIRST_BYTES,
                            MOST_BYTES)
                    .optional()
                    .withExample("65536"),
            Parameter.number("seconds", "Stop after this long.")
                    .within(0.001, 1e7)
                    .optional(),
            Parameter.integer(
                            "wordBits",
                            "The generator's word: 8, 16, 32 or 64. An address knows its own, and a body is tried as both 32 and 64.",
                            8,
                            64)
                    .optional());

    static DoublingOptions ofBody(Arguments options) {
        return of(options, MOST_BYTES, 0);
    }

    static DoublingOptions of(Arguments options, Address address) {
        return of(
                options,
                address.isReplayable() ? OF_AN_ADDRESS : OF_TRUE_RANDOMNESS,
                Byte.SIZE * address.algorithm().output().bytes());
    }

    private static DoublingOptions of(Arguments options, long usualBytes, int usualBits) {
        if (options.has("wordBits") && Integer.bitCount(options.integer("wordBits")) != 1) {
            throw new BadInputException("wordBits", "must be 8, 16, 32 or 64.");
        }
        return new DoublingOptions(
                options.has("maxBytes") ? options.whole("maxBytes") & -Long.BYTES : usualBytes,
                options.number("seconds", Double.POSITIVE_INFINITY),
                options.has("wordBits") ? options.integer("wordBits") : usualBits);
    }
}
