package dev.wellspring.core.address;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.wellspring.core.generator.Algorithm;
import dev.wellspring.core.generator.OutputLimit;
import dev.wellspring.core.generator.Spacings;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import java.math.BigInteger;
import java.util.function.Supplier;

/** Where the outputs at an address end: with its replication, its substream, the period or a table. */
final class Segments {
    private static final BigInteger MOST = BigInteger.valueOf(Long.MAX_VALUE);

    private Segments() {}

    /** Returns how many outputs remain at the address, and refuses an address that does not exist. */
    static OutputLimit limitAt(Address address) {
        Algorithm algorithm = address.algorithm();

        if (algorithm.reach() == Algorithm.Reach.LISTED) {
            BigInteger length = algorithm.length(address.seed());
            return upTo(length, address.offset(), () -> "the end of the generator's table of " + length + " uniforms");
        }
        if (algorithm.reach() == Algorithm.Reach.NONE) {
            return upTo(algorithm.longest(), ZERO, () -> "the most that this source gives to one request");
        }
        OutputLimit outputLimit = address.isSegmented() ? inSegment(address) : OutputLimit.UNBOUNDED;
        if (algorithm.reach() == Algorithm.Reach.STEPS && address.position().compareTo(Algorithm.MAX_STEPS) > 0) {
            throw new BadInputException(
                    "offset",
                    "this generator cannot jump, so it starts at most " + Algorithm.MAX_STEPS
                            + " outputs in, substreams and replications included.");
        }
        return outputLimit;
    }

    private static OutputLimit inSegment(Address address) {
        Spacings spacings = address.spacings();
        BigInteger length = address.algorithm().length(address.seed());
        Substream substream = address.substreamOrFirst();
        if (substream.named() && !address.takesNames()) {
            throw new BadInputException(
                    "substream",
                    "a name needs 2^63 substreams, and this generator has " + length.divide(spacings.substream())
                            + ". Use an index, or a stored stream (/v1/streams), which gives names indices.");
        }
        if (substream.index().multiply(spacings.substream()).compareTo(length) >= 0) {
            throw new BadInputException(
                    "substream",
                    "starts past the period. With a spacing of " + Numerals.show(spacings.substream())
                            + " the last index is "
                            + Numerals.show(length.subtract(ONE).divide(spacings.substream())) + ".");
        }
        OutputLimit segment;
        if (address.replication() == null) {
            segment = upTo(
                    spacings.substream(),
                    address.offset(),
                    () -> "the end of its substream (the spacing is " + Numerals.show(spacings.substream()) + ")");
        } else {
            BigInteger replications = spacings.substream().divide(spacings.replication());
            if (address.replication().compareTo(replications) >= 0) {
                throw new BadInputException(
                        "replication",
                        "does not fit in its substream, which holds " + Numerals.show(replications)
                                + " with this spacing and replicationSpacing, numbered from 0.");
            }
            segment = upTo(
                    spacings.replication(),
                    address.offset(),
                    () -> "the end of its replication (the replicationSpacing is "
                            + Numerals.show(spacings.replication()) + ")");
        }
        OutputLimit period = upTo(
                length,
                address.position(),
                () -> "the period, after " + Numerals.show(length) + " outputs of this seed");
        return period.outputs() < segment.outputs() ? period : segment;
    }

    private static OutputLimit upTo(BigInteger end, BigInteger start, Supplier<String> boundary) {
        if (start.compareTo(end) > 0) {
            throw new BadInputException("offset", "lies past " + boundary.get() + ".");
        }
        return new OutputLimit(end.subtract(start).min(MOST).longValue(), boundary);
    }
}
