package dev.wellspring.server.streams;

import dev.wellspring.server.platform.reply.Link;
import dev.wellspring.server.streams.store.StoredSubstream;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Stored streams as replies show them. A page's {@code next} is the URL of the following page, if there is one. */
public final class StreamViews {
    private StreamViews() {}

    public record StreamInfo(
            String name, String generator, String seed, String spacing, String replicationSpacing, Instant createdAt) {}

    public record StreamPage(
            List<StreamInfo> streams, @Nullable Link next) {}

    /** {@code offset} is the cursor of the current replication, and {@code entries} the length of the ledger. */
    public record SubstreamInfo(String name, String index, String replication, String offset, long entries) {
        static SubstreamInfo of(StoredSubstream substream) {
            return new SubstreamInfo(
                    substream.name(),
                    substream.index().toString(),
                    substream.replication().toString(),
                    substream.offset().toString(),
                    substream.entries());
        }
    }

    public record SubstreamPage(
            List<SubstreamInfo> substreams, @Nullable Link next) {}

    /** A draw, or a move of the cursor from {@code offset} to {@code nextOffset}. */
    public record LedgerRow(
            long entry,
            Instant time,
            String kind,
            String generator,
            String seed,
            String substream,
            String replication,
            String offset,
            String nextOffset,
            @Nullable Long count,
            @Nullable String distribution,
            @Nullable Boolean antithetic,
            @Nullable String idempotencyKey,
            @Nullable Link replay) {}

    public record LedgerPage(
            List<LedgerRow> draws, @Nullable Link next) {}

    /** What a PUT left in place, and whether it is new. */
    public record Put<T>(T resource, boolean created) {}
}
