package dev.wellspring.server.streams;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.server.platform.limits.RefusedException;
import dev.wellspring.server.platform.reply.Link;
import dev.wellspring.server.streams.store.LedgerEntry;
import dev.wellspring.server.streams.store.StoredStream;
import dev.wellspring.server.streams.store.StoredSubstream;
import dev.wellspring.server.streams.store.StreamStore;
import dev.wellspring.server.streams.store.SubstreamPath;
import dev.wellspring.server.streams.store.Sweeper;
import dev.wellspring.server.values.ValueService;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.springframework.stereotype.Service;

/** Reads and prunes a substream's ledger. */
@Service
class LedgerService {

    private static final int EXPORT_PAGE = 1000;

    static final int USUAL_PAGE = 100;

    private final StreamStore store;
    private final Sweeper sweeper;
    private final StreamService streams;
    private final StreamAddresses places;

    LedgerService(StreamStore store, Sweeper sweeper, StreamService streams, StreamAddresses places) {
        this.store = store;
        this.sweeper = sweeper;
        this.streams = streams;
        this.places = places;
    }

    StreamViews.LedgerPage page(SubstreamPath path, StreamRequests.Ledger page) {
        Ledger ledger = open(path, page);
        int limit = Objects.requireNonNullElse(page.limit(), USUAL_PAGE);
        List<StreamViews.LedgerRow> found = ledger.read(limit + 1);
        Map<String, String> next = new LinkedHashMap<>(Map.of("limit", Integer.toString(limit)));
        if (found.size() <= limit) {
            return new StreamViews.LedgerPage(found, null);
        }
        next.put("after", Long.toString(found.get(limit - 1).entry()));
        next.putAll(ledger.newestFirst ? Map.of("order", "newest") : Map.of());
        return new StreamViews.LedgerPage(found.subList(0, limit), new Link(Link.Target.SAME_ROUTE, next));
    }

    /**
     * Every entry that the ledger has now, or {@code limit} if that is given, a page at each call and then an empty one.
     * It fails rather than leave a gap.
     */
    Supplier<List<StreamViews.LedgerRow>> export(SubstreamPath path, StreamRequests.Ledger page) {
        Ledger ledger = open(path, page);
        AtomicLong left = new AtomicLong(page.limit() != null ? page.limit() : Long.MAX_VALUE);
        return () -> {
            List<StreamViews.LedgerRow> rows =
                    left.get() == 0 ? List.of() : ledger.readOn((int) Math.min(left.get(), EXPORT_PAGE));
            left.addAndGet(-rows.size());
            return rows;
        };
    }

    /** The cursors, and the numbers of later entries, stay as they are. */
    void prune(SubstreamPath path, long before, Budget budget) {
        StoredSubstream substream = streams.substream(streams.stream(path.owner(), path.stream()), path.substream());
        sweeper.prune(substream, Math.min(before, substream.entries() + 1), budget::check);
    }

    private Ledger open(SubstreamPath path, StreamRequests.Ledger page) {
        StoredStream stream = streams.stream(path.owner(), path.stream());
        return new Ledger(
                path,
                stream,
                streams.substream(stream, path.substream()),
                page.order() == StreamRequests.Order.NEWEST,
                page.after());
    }

    /** A place in one ledger. */
    private final class Ledger {
        private final SubstreamPath path;
        private final StoredStream stream;
        private final Address start;
        private final StoredSubstream substream;
        private final boolean newestFirst;
        private long after;
        private boolean begun;

        /** Where an export from the newest entry must end. */
        private long oldest;

        Ledger(SubstreamPath path, StoredStream stream, StoredSubstream substream, boolean newestFirst, long after) {
            this.path = path;
            this.stream = stream;
            this.substream = substream;
            this.newestFirst = newestFirst;
            this.after = newestFirst && after == 0 ? Long.MAX_VALUE : after;
            start = places.of(stream);
        }

        List<StreamViews.LedgerRow> read(int limit) {
            return store.ledger(substream, newestFirst, after, limit).stream()
                    .map(this::row)
                    .toList();
        }

        List<StreamViews.LedgerRow> readOn(int limit) {
            if (!newestFirst && after >= substream.entries()) {
                return List.of();
            }
            if (newestFirst && !begun) {
                oldest = store.ledger(substream, false, 0, 1).stream()
                        .mapToLong(LedgerEntry::number)
                        .findAny()
                        .orElse(after);
            }
            List<StreamViews.LedgerRow> rows =
                    read(newestFirst ? limit : (int) Math.min(limit, substream.entries() - after));
            boolean gap = begun
                    && (newestFirst
                            ? rows.isEmpty() && after > oldest
                            : rows.isEmpty() || rows.get(0).entry() != after + 1);
            if (gap
                    || (rows.isEmpty()
                            && streams.stream(path.owner(), path.stream()).id() != stream.id())) {
                throw new RefusedException(
                        RefusedException.Reason.CONFLICT, "The ledger was pruned or deleted while it was read.");
            }
            begun = true;
            after = rows.isEmpty() ? after : rows.get(rows.size() - 1).entry();
            return rows;
        }

        private StreamViews.LedgerRow row(LedgerEntry entry) {
            LedgerEntry.Order order = entry.order();
            boolean draw = order.kind().equals(DrawService.KIND);
            Address address = StreamAddresses.at(
                    start,
                    substream.name(),
                    substream.index(),
                    entry.replication(),
                    entry.offset(),
                    order.antithetic());
            return new StreamViews.LedgerRow(
                    entry.number(),
                    entry.time(),
                    order.kind(),
                    stream.generator(),
                    stream.seed(),
                    substream.name(),
                    entry.replication().toString(),
                    entry.offset().toString(),
                    entry.nextOffset().toString(),
                    draw ? order.count() : null,
                    order.distribution(),
                    draw ? order.antithetic() : null,
                    order.key(),
                    draw ? ValueService.replay(address, order.distribution(), order.count()) : null);
        }
    }
}
