package dev.wellspring.server.streams;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.TimeLimitException;
import dev.wellspring.core.spec.CurrentBudget;
import dev.wellspring.core.spec.NestedBudget;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.Variate;
import dev.wellspring.core.variate.registry.Distributions;
import dev.wellspring.server.platform.limits.Limits;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.server.platform.reply.ReplyHeaders;
import dev.wellspring.server.platform.reply.ValueReply;
import dev.wellspring.server.streams.store.CursorStore;
import dev.wellspring.server.streams.store.LedgerEntry;
import dev.wellspring.server.streams.store.SubstreamDraft;
import dev.wellspring.server.streams.store.SubstreamPath;
import dev.wellspring.server.values.ValueService;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Draws from stored substreams. The cursor is moved and committed first; the values are then made from the address. */
@Service
class DrawService {

    static final String KIND = "draw";

    /** So that a draw's {@code replay} fits in a URL. */
    private static final int LONGEST_SPEC = 20_000;

    private final CursorStore cursors;
    private final StreamService streams;
    private final StreamAddresses places;
    private final ValueService values;
    private final Limits limits;

    private record Drawn(Address address, long entry) {}

    DrawService(
            CursorStore cursors, StreamService streams, StreamAddresses places, ValueService values, Limits limits) {
        this.cursors = cursors;
        this.streams = streams;
        this.places = places;
        this.values = values;
        this.limits = limits;
    }

    ValueReply draw(SubstreamPath path, StreamRequests.Draw request, @Nullable String key, RequestBudget budget) {
        String spec = request.distribution();
        if (spec != null && spec.length() > LONGEST_SPEC) {
            throw new BadInputException("distribution", "is longer than the limit of " + LONGEST_SPEC + " characters.");
        }
        Variate variate = spec == null ? null : Distributions.parse(Distributions.ALL, "distribution", spec);
        long count = request.count();
        int width = variate == null ? 1 : variate.width();
        Limits.require(count, width, limits.maxDrawValues(), "maxDrawValues");
        budget.admit(count * width);
        budget.mayHoldLocks();
        budget.reserve((long) ValueService.BYTES_PER_ELEMENT * width);
        BigInteger replication = request.replication();
        LedgerEntry.Order order = Idempotency.order(
                KIND,
                count,
                variate == null ? null : variate.spec().toString(),
                request.antithetic(),
                String.valueOf(replication),
                key);
        Drawn drawn = cursors.update(
                        path,
                        key, // Another request's thread may run this, when it leads a group commit.
                        substream -> CurrentBudget.call(
                                budget, () -> advance(substream, path.substream(), order, variate, replication)))
                .orElseThrow(() -> streams.noSuchStream(path.owner(), path.stream()));
        budget.settle();
        budget.restartClock();
        ValueReply reply = values.values(drawn.address(), variate, count);
        ReplyHeaders.OfAddress head = (ReplyHeaders.OfAddress) reply.head();
        return reply.withHead(new ReplyHeaders.OfDraw(
                new ReplyHeaders.OfAddress(
                        head.address().withSubstream(path.substream()),
                        head.distribution(),
                        head.method(),
                        count,
                        head.warnings()),
                path.stream(),
                drawn.address().substreamOrFirst().index().toString(),
                drawn.entry()));
    }

    private Drawn advance(
            SubstreamDraft substream,
            String name,
            LedgerEntry.Order order,
            @Nullable Variate variate,
            @Nullable BigInteger wanted) {
        Address stream = places.of(substream.stream());
        BigInteger index = StreamAddresses.indexFor(substream, stream, name, null);
        LedgerEntry entry = Idempotency.earlier(substream, order).orElseGet(() -> {
            BigInteger replication = wanted == null ? substream.replication() : wanted;
            Address start = StreamAddresses.at(
                    stream, name, index, replication, substream.offset(replication), order.antithetic());
            BigInteger end = end(start, variate, order.count());
            CursorService.requireDisjoint(substream, start.withOffset(end));
            substream.create(index);
            substream.markDrawn(replication, end);
            return substream.record(order, replication, end);
        });
        return new Drawn(
                StreamAddresses.at(stream, name, index, entry.replication(), entry.offset(), order.antithetic()),
                entry.number());
    }

    /** Where a draw ends. If that depends on the values, or if making them can fail, they are made here and dropped. */
    private BigInteger end(Address start, @Nullable Variate variate, long count) {
        ValueReply trial = values.values(start, variate, count);
        if (variate != null && variate.method().isInversion()) {
            // This builds the law's table, for which there may be no room. After the commit, that would lose the draw.
            variate.distribution().law().filter(Law::isDiscrete).ifPresent(Law::atZero);
        }
        if (!trial.values().tailIsFixed() || (variate != null && variate.canFail())) {
            dryRun(trial);
        }
        return new BigInteger(String.valueOf(trial.values().tail().nextOffset()));
    }

    private void dryRun(ValueReply trial) {
        long deadline = System.nanoTime() + limits.drawTime().toNanos();
        Runnable requireTime = () -> {
            if (System.nanoTime() - deadline > 0) {
                throw new TimeLimitException("this draw would hold up its substream for more than "
                        + limits.drawTime().toSeconds()
                        + " seconds (drawSeconds in /v1/limits). Draw fewer at a time.");
            }
        };
        // The tables that are built here serve the reply too, so the nested budget is not closed.
        CurrentBudget.Scope scope = CurrentBudget.enter(new NestedBudget(CurrentBudget.get(), requireTime));
        try (scope) {
            trial.exhaust(requireTime);
        }
    }
}
