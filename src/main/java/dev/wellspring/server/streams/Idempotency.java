package dev.wellspring.server.streams;

import dev.wellspring.core.input.Names;
import dev.wellspring.server.platform.limits.RefusedException;
import dev.wellspring.server.streams.store.LedgerEntry;
import dev.wellspring.server.streams.store.SubstreamDraft;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Idempotency keys. A key belongs to one substream, and lasts as long as its ledger. */
final class Idempotency {

    private Idempotency() {}

    /** {@code place} is whatever else was asked, such as a replication, so that it counts in the fingerprint. */
    static LedgerEntry.Order order(
            String kind,
            long count,
            @Nullable String distribution,
            boolean antithetic,
            String place,
            @Nullable String key) {

        String asked = kind + " " + count + " " + antithetic + " " + place + " " + distribution;
        return new LedgerEntry.Order(
                kind,
                count,
                distribution,
                antithetic,
                key,
                key == null ? null : HexFormat.of().formatHex(Names.sha256(asked), 0, 16));
    }

    /** Returns the ledger entry of the original request, if this one is a retry. */
    static Optional<LedgerEntry> earlier(SubstreamDraft substream, LedgerEntry.Order order) {
        Optional<LedgerEntry> earlier = substream.entryWithKey(order.key());
        if (earlier.isPresent() && !Objects.equals(earlier.get().order().fingerprint(), order.fingerprint())) {
            throw new RefusedException(
                    RefusedException.Reason.KEY_REUSED,
                    "Idempotency-Key: it was used for another request, entry "
                            + earlier.get().number()
                            + " of this ledger. A retry must repeat the body; a new request needs a new key.");
        }
        return earlier;
    }
}
