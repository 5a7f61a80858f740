package dev.wellspring.server.platform.reply;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.input.Numerals;
import org.jspecify.annotations.Nullable;

/** An address as a reply shows it. Its integers are strings, since JavaScript rounds past 2^53. */
public record AddressEcho(
        String generator,
        @Nullable String seed,
        @Nullable String substream,
        @Nullable String replication,
        @Nullable String offset,
        @Nullable Boolean antithetic) {
    public static AddressEcho of(Address address) {
        boolean seeded = !address.seed().isEmpty();
        return new AddressEcho(
                address.algorithm().spec(),
                seeded ? Numerals.join(address.seed(), ",") : null,
                seeded ? address.substreamOrFirst().label() : null,
                seeded ? address.replicationOrFirst().toString() : null,
                address.isReplayable() ? address.offset().toString() : null,
                address.antithetic() ? true : null);
    }

    public AddressEcho withSubstream(String name) {
        return new AddressEcho(generator, seed, name, replication, offset, antithetic);
    }
}
