package dev.wellspring.server.platform.reply;

import dev.wellspring.core.address.Address;
import org.jspecify.annotations.Nullable;

/** The fields that follow a reply's values, since they may depend on them. */
public record ReplyTrailer(
        @Nullable String nextOffset, @Nullable Double acceptanceRate) {
    public static final ReplyTrailer NONE = new ReplyTrailer(null, null);

    /** The trailer for a reply that consumed this many outputs at the address. */
    public static ReplyTrailer of(Address address, long consumed) {
        return new ReplyTrailer(
                address.isReplayable() ? address.plus(consumed).offset().toString() : null, null);
    }
}
