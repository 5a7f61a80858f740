package dev.wellspring.stats.battery.doubling;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.address.Addresses;
import dev.wellspring.core.address.Interleaved;
import dev.wellspring.core.generator.ByteSource;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.stats.runner.GeneratedData;
import java.util.Objects;

/**
 * The byte stream of an address, or of several taken in turn.
 *
 * @param across what differs between those: substreams, replications or seeds
 */
record AddressBytes(Address address, int ways, String across) {
    static final Parameter ACROSS = Parameter.choice(
                    "across",
                    "What interleave takes in turn. Without it, substreams.",
                    "substreams",
                    "replications",
                    "seeds")
            .optional();

    static AddressBytes of(GeneratedData generated, Arguments options) {
        Addresses.refuseAntithetic(generated.address());
        if (options.has("across") && !generated.areInterleaved()) {
            throw new BadInputException("across", "needs interleave, which says how many to take in turn.");
        }
        return new AddressBytes(
                generated.address(),
                Objects.requireNonNullElse(generated.interleave(), 1),
                Objects.requireNonNullElse(options.textOrNull("across"), "substreams"));
    }

    /** How many outputs each address has given by then. */
    long outputs(long bytes) {
        return (bytes / width() + ways - 1) / ways;
    }

    /** Refuses a length that would run into another segment. */
    void require(long bytes) {
        if (address.outputLimit().outputs() < outputs(bytes)) {
            throw new BadInputException(
                    "maxBytes",
                    "must be at most " + address.outputLimit().outputs() * width() * ways
                            + ", where this address's sequence ends.");
        }
    }

    /** From a multiple of the word on. */
    ByteSupply open(long from, Budget budget) {
        long skipped = from / width();
        Source source = ways == 1
                ? address.plus(skipped).openFor(Source.BLOCK)
                : Interleaved.open(
                        turn -> member((int) ((skipped + turn) % ways)).plus((skipped + turn) / ways), ways, 0, budget);
        ByteSource bytes = new ByteSource(source.watchedBy(address.jumpsQuickly() ? () -> {} : budget::check));
        return (target, count) -> {
            bytes.fill(target, count / width());
            return count;
        };
    }

    private Address member(int index) {
        if (address.seed().isEmpty()) {
            throw new BadInputException("interleave", "needs a generator that has seeds and substreams.");
        }
        return switch (across) {
            case "seeds" -> address.plusSeeds(index);
            case "replications" -> address.plusReplications(index);
            default -> address.plusSubstreams(index);
        };
    }

    private int width() {
        return address.algorithm().output().bytes();
    }
}
