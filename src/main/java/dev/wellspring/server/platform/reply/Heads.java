package dev.wellspring.server.platform.reply;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.wellspring.core.address.Address;
import org.jspecify.annotations.Nullable;

/** The fields that come before a reply's values. */
public final class Heads {
    private Heads() {}

    public record OfAddress(
            @JsonUnwrapped AddressEcho address,
            @Nullable String distribution,
            @Nullable String method,
            long count) {
        public OfAddress(Address address, long count) {
            this(AddressEcho.of(address), null, null, count);
        }
    }

    public record OfDraw(@JsonUnwrapped OfAddress values, String stream, String index, long entry) {}

    public record OfLibrary(String library, String function, String seed, long count, boolean exact, String snippet) {}
}
