package dev.wellspring.server.platform.reply;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.wellspring.core.address.Address;
import dev.wellspring.core.variate.Variate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields that come before a reply's values. */
public final class ReplyHeaders {
    private ReplyHeaders() {}

    public record OfAddress(
            @JsonUnwrapped AddressEcho address,
            @Nullable String distribution,
            @Nullable String method,
            long count,
            @Nullable List<String> warnings) {
        /** The fields for a reply of variates or, if {@code variate} is null, of plain values. */
        public static OfAddress of(Address address, @Nullable Variate variate, long count) {
            return new OfAddress(
                    AddressEcho.of(address),
                    variate == null ? null : variate.family().id(),
                    variate == null ? null : variate.method().name(),
                    count,
                    Warnings.of(address, variate));
        }
    }

    /** One of {@code replications} and {@code substreams} is the number of rows. */
    public record OfBatch(
            @JsonUnwrapped OfAddress values,
            @Nullable Long replications,
            @Nullable Long substreams) {}

    /** Points that are not scrambled have no address. */
    public record OfPoints(
            @JsonUnwrapped @Nullable AddressEcho address,
            String points,
            int dimension,
            boolean scramble,
            long first,
            long count,
            @Nullable String distribution,
            @Nullable List<String> warnings) {}

    public record OfBytes(
            @JsonUnwrapped AddressEcho address,
            String type,
            @Nullable List<String> warnings) {}

    public record OfDraw(@JsonUnwrapped OfAddress values, String stream, String index, long entry) {}

    public record OfLibrary(String library, String function, String seed, long count, boolean exact, String snippet) {}
}
