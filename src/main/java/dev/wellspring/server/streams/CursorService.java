package dev.wellspring.server.streams;

import static java.math.BigInteger.ONE;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.NotFoundException;
import dev.wellspring.server.platform.bind.Components;
import dev.wellspring.server.platform.limits.RefusedException;
import dev.wellspring.server.streams.store.CursorStore;
import dev.wellspring.server.streams.store.LedgerEntry;
import dev.wellspring.server.streams.store.SubstreamDraft;
import dev.wellspring.server.streams.store.SubstreamPath;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Creates substreams, and moves their cursors without drawing. */
@Service
class CursorService {
    /** The ways to move a cursor. Each leaves the replication that it acts on as the current one. */
    enum Move {
        RESET,
        NEXT_REPLICATION,
        SEEK
    }

    private final CursorStore cursors;
    private final StreamService streams;
    private final StreamAddresses places;

    CursorService(CursorStore cursors, StreamService streams, StreamAddresses places) {
        this.cursors = cursors;
        this.streams = streams;
        this.places = places;
    }

    StreamViews.Put<StreamViews.SubstreamInfo> put(SubstreamPath path, @Nullable BigInteger wanted) {
        return cursors.update(path, null, substream -> {
                    boolean created = substream.index() == null;
                    BigInteger index = StreamAddresses.indexFor(
                            substream, places.of(substream.stream()), path.substream(), wanted);
                    if (wanted != null && !wanted.equals(index)) {
                        throw new RefusedException(
                                RefusedException.Reason.CONFLICT, "This substream already has index " + index + ".");
                    }
                    substream.create(index);
                    return new StreamViews.Put<>(StreamViews.SubstreamInfo.of(substream.snapshot()), created);
                })
                .orElseThrow(() -> streams.noSuchStream(path.owner(), path.stream()));
    }

    /** {@code wanted} is a replication, and {@code target} the offset in it. */
    StreamViews.SubstreamInfo move(
            SubstreamPath path, Move move, @Nullable BigInteger wanted, BigInteger target, @Nullable String key) {
        LedgerEntry.Order order = Idempotency.order(Components.label(move), 0, null, false, wanted + " " + target, key);
        // Raises the 404 of an unknown stream or substream, outside the transaction.
        streams.substream(path);
        return cursors.update(path, key, substream -> {
                    BigInteger index = substream.index();
                    if (index == null) {
                        throw new NotFoundException("The substream was deleted meanwhile.");
                    }
                    LedgerEntry entry = Idempotency.earlier(substream, order).orElseGet(() -> {
                        BigInteger replication = move == Move.NEXT_REPLICATION
                                ? substream.replication().add(ONE)
                                : wanted == null ? substream.replication() : wanted;
                        BigInteger offset = move == Move.NEXT_REPLICATION ? substream.offset(replication) : target;
                        Address there = StreamAddresses.at(
                                places.of(substream.stream()), path.substream(), index, replication, offset, false);
                        there.outputLimit().require(0);
                        requireDisjoint(substream, there);
                        substream.select(replication);
                        return substream.record(order, replication, offset);
                    });
                    return new StreamViews.SubstreamInfo(
                            path.substream(),
                            index.toString(),
                            entry.replication().toString(),
                            entry.nextOffset().toString(),
                            entry.number());
                })
                .orElseThrow(() -> streams.noSuchStream(path.owner(), path.stream()));
    }

    /**
     * Refuses a cursor that would overlap replications. Replication 0 may use the whole substream while it is the only
     * one.
     */
    static void requireDisjoint(SubstreamDraft substream, Address cursor) {
        BigInteger spacing = cursor.spacings().replication();
        BigInteger replication = cursor.replicationOrFirst();
        if (replication.signum() == 0 && cursor.offset().compareTo(spacing) > 0 && substream.hasLaterReplications()) {
            throw new BadInputException(
                    "count", "replication 0 would run into replication 1 (the replicationSpacing is " + spacing + ").");
        }
        if (replication.signum() > 0 && substream.reach().compareTo(replication.multiply(spacing)) > 0) {
            throw new RefusedException(
                    RefusedException.Reason.CONFLICT,
                    "Replication 0 has been drawn past the start of replication " + replication
                            + " (the replicationSpacing is " + spacing + "), so their numbers would overlap.");
        }
    }
}
