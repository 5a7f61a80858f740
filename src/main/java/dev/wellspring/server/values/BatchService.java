package dev.wellspring.server.values;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.address.Substream;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.variate.Mapping;
import dev.wellspring.core.variate.Variate;
import dev.wellspring.core.variate.registry.Distributions;
import dev.wellspring.server.platform.limits.Limits;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.server.platform.metrics.Throughput;
import dev.wellspring.server.platform.reply.Link;
import dev.wellspring.server.platform.reply.Page;
import dev.wellspring.server.platform.reply.ReplyHeaders;
import dev.wellspring.server.platform.reply.ValueReply;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** The values of many replications or substreams in one reply. */
@Service
class BatchService {
    /** Each row positions a generator, which for some takes milliseconds. */
    private static final long MAX_ROWS = 10_000_000;

    private static final int MAX_NAMES = 1000;
    private static final long LIGHT_ROWS = 100;

    private final Limits limits;
    private final Throughput throughput;

    BatchService(Limits limits, Throughput throughput) {
        this.limits = limits;
        this.throughput = throughput;
    }

    ValueReply batch(ValueRequests.Batch request, RequestBudget budget) {
        Address address = request.address();
        Page page = request.page();
        List<Address> named = named(request);
        String axis = !named.isEmpty() ? "names" : request.replications() != null ? "replications" : "substreams";
        long rows = rows(request, axis, named.size());
        Variate variate = request.distribution() == null
                ? null
                : Distributions.parse(Distributions.ALL, "distribution", request.distribution());
        int width = variate == null ? 1 : variate.width();
        page.require(width, limits.maxValues() / rows);
        budget.admit(address, rows > LIGHT_ROWS ? Long.MAX_VALUE : rows * page.end() * width);
        budget.reserve((long) ValueService.BYTES_PER_ELEMENT * width);

        Map<String, String> query = page.query();
        query.put(axis, Objects.requireNonNullElse(request.names(), Long.toString(rows)));
        if (variate != null) {
            variate.requireUsable(address);
            query.put("distribution", variate.spec().toString());
        }
        BatchValues.Rows all = new BatchValues.Rows(
                !named.isEmpty()
                        ? row -> named.get((int) row)
                        : request.replications() != null ? address::plusReplications : address::plusSubstreams,
                variate == null ? () -> Mapping.IDENTITY : variate.samplers(),
                page,
                width);
        BatchValues values = new BatchValues(all);
        for (int row = 0; row < named.size(); row++) {
            all.open(row, 0);
        }
        requireLastRow(all, rows, axis);
        return new ValueReply(
                new ReplyHeaders.OfBatch(
                        ReplyHeaders.OfAddress.of(address, variate, page.count()),
                        request.replications(),
                        request.substreams()),
                variate == null ? ValueReply.Element.REAL : ValueReply.Element.of(variate.distribution()),
                new ValueReply.Layout(
                        rows * page.count(),
                        page.count(),
                        variate == null ? 0 : variate.distribution().dimension()),
                values,
                List.of(),
                Link.replay(address, query),
                address.isRepeatable(),
                throughput.values(
                        address.id(),
                        variate == null ? "uniforms" : variate.family().id()));
    }

    /** The address of each row that {@code names} asks for; empty without that option. */
    private static List<Address> named(ValueRequests.Batch request) {
        if (request.names() == null) {
            return List.of();
        }
        if (request.address().substream() != null) {
            throw new BadInputException("names", "gives the substreams, so leave substream out.");
        }
        List<String> names = List.of(request.names().split("/", -1));
        if (names.size() > MAX_NAMES) {
            throw new BadInputException("names", "may list at most " + MAX_NAMES + " substreams.");
        }
        try {
            return names.stream()
                    .map(Substream::parse)
                    .map(request.address()::withSubstream)
                    .toList();
        } catch (BadInputException e) {
            throw new BadInputException("names", e.fault());
        }
    }

    private static long rows(ValueRequests.Batch request, String axis, long named) {
        List<Long> given = Stream.of(request.replications(), request.substreams(), named > 0 ? named : null)
                .filter(Objects::nonNull)
                .toList();
        if (given.size() != 1) {
            throw new BadInputException(
                    "replications",
                    "give exactly one of replications and substreams, as the number of rows, or else names.");
        }
        long rows = given.get(0);
        if (rows > MAX_ROWS) {
            throw new BadInputException(axis, "must be at most " + MAX_ROWS + ".");
        }
        if (request.address().seed().isEmpty()) {
            throw new BadInputException(
                    "generator", request.address().id() + " has no substreams or replications to make rows of.");
        }
        if (request.page().count() == 0) {
            throw new BadInputException("count", "must be at least 1 in a batch.");
        }
        return rows;
    }

    private static void requireLastRow(BatchValues.Rows all, long rows, String axis) {
        try {
            all.open(rows - 1, 0);
        } catch (BadInputException e) {
            throw new BadInputException(axis, "is too many, since in the last row " + e.parameter() + " " + e.fault());
        }
    }
}
