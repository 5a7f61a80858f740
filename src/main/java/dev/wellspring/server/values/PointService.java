package dev.wellspring.server.values;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.address.Addresses;
import dev.wellspring.core.points.PointRun;
import dev.wellspring.core.points.PointSet;
import dev.wellspring.core.points.PointType;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.server.platform.bind.FromEntry;
import dev.wellspring.server.platform.limits.Limits;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.server.platform.metrics.Throughput;
import dev.wellspring.server.platform.reply.AddressEcho;
import dev.wellspring.server.platform.reply.Link;
import dev.wellspring.server.platform.reply.ReplyHeaders;
import dev.wellspring.server.platform.reply.ReplyTrailer;
import dev.wellspring.server.platform.reply.ValueReply;
import dev.wellspring.server.platform.reply.Warnings;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Point sets at an address. */
@Service
class PointService {
    record PointRequest(@FromEntry Arguments options, Address address) {}

    private final Limits limits;
    private final Throughput throughput;

    PointService(Limits limits, Throughput throughput) {
        this.limits = limits;
        this.throughput = throughput;
    }

    ValueReply points(PointType type, PointRequest request, RequestBudget budget) {
        Arguments options = request.options();
        Address address = request.address();
        int dimension = options.integer("dimension");
        Limits.require(options.whole("count"), dimension, limits.maxValues(), "maxValues");
        budget.admit(address, (options.whole("count") + Long.SIZE) * dimension);
        budget.reserve((long) PointRun.BYTES_PER_DIMENSION * dimension);
        PointRun run = PointRun.of(type, options, address);
        boolean random = type.isRandom(run.scramble());
        List<String> warnings = run.warnings();
        warnings.addAll(random ? Warnings.about(address) : List.of());
        Map<String, String> query = options.writtenExcept(Addresses.POSITION);
        query.keySet().retainAll(type.parameters().stream().map(Parameter::name).toList());
        return new ValueReply(
                new ReplyHeaders.OfPoints(
                        random ? AddressEcho.of(address) : null,
                        type.id(),
                        dimension,
                        run.scramble(),
                        run.first(),
                        run.count(),
                        query.get("distribution"),
                        warnings.isEmpty() ? null : warnings),
                run.isIntegral() ? ValueReply.Element.INTEGER : ValueReply.Element.REAL,
                ValueReply.Layout.list(run.count(), dimension),
                new Points(run, random ? ReplyTrailer.of(address, run.consumed()) : ReplyTrailer.NONE, 0),
                List.of(),
                random ? Link.replay(address, query) : new Link(Link.Target.SAME_ROUTE, query),
                !random || address.isRepeatable(),
                throughput.values(random ? address.id() : "none", type.id()));
    }

    private static final class Points implements ValueReply.Values {
        private final PointRun run;
        private final ReplyTrailer tail;
        private long next;
        private PointSet.@Nullable Cursor cursor;
        private Runnable watcher = () -> {};

        Points(PointRun run, ReplyTrailer tail, long next) {
            this.run = run;
            this.tail = tail;
            this.next = next;
        }

        @Override
        public void fill(double[] numbers, long[] words, int count) {
            watcher.run();
            cursor = cursor == null ? run.from(next) : cursor;
            cursor.fill(numbers, count);
            next += count;
        }

        @Override
        public ReplyTrailer tail() {
            return tail;
        }

        @Override
        public boolean tailIsFixed() {
            return true;
        }

        @Override
        public void watch(Runnable beforeEachBlock) {
            watcher = beforeEachBlock;
        }

        @Override
        public ValueReply.Values splitOff(int count) {
            Points part = new Points(run, tail, next);
            part.watch(watcher);
            next += count;
            cursor = null;
            return part;
        }
    }
}
