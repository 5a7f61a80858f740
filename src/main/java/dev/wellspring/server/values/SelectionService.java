package dev.wellspring.server.values;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Sampler;
import dev.wellspring.core.variate.discrete.Selections;
import dev.wellspring.core.variate.discrete.Weights;
import dev.wellspring.server.platform.bind.JsonArray;
import dev.wellspring.server.platform.bind.JsonFields;
import dev.wellspring.server.platform.bind.Param;
import dev.wellspring.server.platform.limits.Limits;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.server.platform.metrics.Throughput;
import dev.wellspring.server.platform.reply.AddressEcho;
import dev.wellspring.server.platform.reply.Link;
import dev.wellspring.server.platform.reply.Page;
import dev.wellspring.server.platform.reply.ReplyHeaders;
import dev.wellspring.server.platform.reply.ValueReply;
import dev.wellspring.server.platform.reply.Warnings;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Shuffles and samples. The items are JSON texts. */
@Service
class SelectionService {
    static final String PICKING =
            "How a position is picked: rejection is exactly uniform, and inversion is floor(N u). Weights always use inversion.";
    static final String LETTERS = """
            ["a","b","c","d","e","f","g","h","i","j","k","l"]""";

    enum Picking {
        REJECTION,
        INVERSION
    }

    @JsonFields("ShuffleBody")
    record ShuffleRequest(
            Address address,
            @Param(PICKING) @Nullable Picking method,
            @JsonArray(example = LETTERS) List<String> items) {}

    @JsonFields("SampleBody")
    record SampleRequest(
            Address address,

            Page page,

            @Param(PICKING) @Nullable Picking method,

            @Param(value = "Whether an item can be picked again.", inBody = true)
            boolean replace,

            @Param(value = "One for each item, on any scale.", min = 0, max = Parameter.MAX_SCALE, inBody = true)
            double @Nullable [] weights,

            @JsonArray(example = LETTERS) List<String> items) {}

    /** {@code exact} picks by rejection. */
    private record Selection(String name, List<String> items, Page page, Sampler sampler, boolean exact) {}

    private final Limits limits;
    private final Throughput throughput;

    SelectionService(Limits limits, Throughput throughput) {
        this.limits = limits;
        this.throughput = throughput;
    }

    ValueReply shuffle(ShuffleRequest request, RequestBudget budget) {
        boolean exact = request.method() != Picking.INVERSION;
        int size = request.items().size();
        return reply(
                new Selection("shuffles", request.items(), Page.first(size), Selections.shuffled(size, exact), exact),
                request.address(),
                new LinkedHashMap<>(),
                budget);
    }

    ValueReply sample(SampleRequest request, RequestBudget budget) {
        request.page().require(1, limits.maxValues());
        if (request.items().isEmpty()) {
            throw new BadInputException("items", "must not be empty.");
        }
        double[] weights = request.weights() == null ? null : checked(request.weights(), request);
        boolean exact = weights == null && request.method() != Picking.INVERSION;
        return reply(
                new Selection("samples", request.items(), request.page(), sampler(request, weights, exact), exact),
                request.address(),
                request.page().query(),
                budget);
    }

    private static Sampler sampler(SampleRequest request, double @Nullable [] weights, boolean exact) {
        int size = request.items().size();
        if (request.replace()) {
            return weights == null ? Selections.withReplacement(size, exact) : Selections.withReplacement(weights);
        }
        long available = weights == null
                ? size
                : Arrays.stream(weights).filter(weight -> weight > 0).count();
        long count = request.page().end();
        if (count > available) {
            throw new BadInputException(
                    "count",
                    (request.page().discard() > 0 ? "with discard, is " : "is ") + count + ", but only " + available
                            + " items can be picked. Lower it, or set replace to true.");
        }
        return weights == null
                ? Selections.withoutReplacement(size, (int) count, exact)
                : Selections.withoutReplacement(weights);
    }

    private static double[] checked(double[] given, SampleRequest request) {
        double[] weights = Weights.weights("weights", given);
        if (weights.length != request.items().size()) {
            throw new BadInputException(
                    "weights",
                    "has " + weights.length + " elements, but there are "
                            + request.items().size() + " items.");
        }
        if (request.method() == Picking.REJECTION) {
            throw new BadInputException("method", "must be inversion when there are weights.");
        }
        return weights;
    }

    private ValueReply reply(Selection selection, Address address, Map<String, String> replay, RequestBudget budget) {
        if (selection.exact && address.antithetic()) {
            throw new BadInputException(
                    "antithetic", "cannot be used with method=rejection, which consumes bits. Use method=inversion.");
        }
        budget.admit(address, Math.max(selection.page.end(), selection.items.size()));
        String method = selection.exact ? "rejection" : "inversion";
        replay.put("method", method);
        return new ValueReply(
                new ReplyHeaders.OfAddress(
                        AddressEcho.of(address), null, method, selection.page.count(), Warnings.of(address, null)),
                ValueReply.Element.ITEM,
                ValueReply.Layout.list(selection.page.count(), 0),
                SampledValues.of(address, selection::sampler, selection.page, 1, false),
                selection.items,
                Link.replay(address, replay),
                false,
                throughput.values(address.id(), selection.name));
    }
}
