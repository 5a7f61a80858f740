package dev.wellspring.server.values;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.BadInputException;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Sampler;
import dev.wellspring.core.variate.discrete.Selections;
import dev.wellspring.core.variate.discrete.Weights;
import dev.wellspring.server.platform.limits.Admission;
import dev.wellspring.server.platform.limits.Limits;
import dev.wellspring.server.platform.metrics.Throughput;
import dev.wellspring.server.platform.reply.Replies;
import dev.wellspring.server.platform.reply.ValueReply;
import dev.wellspring.server.platform.settings.Addresses;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Service;

/** Shuffles of, and samples from, the caller's own items. */
@Service
public class SelectionService {
    private static final Parameter METHOD = Parameter.choice(
                    "method",
                    "How a position is picked: rejection is exactly uniform, and inversion is floor(N u). Weights always use inversion.",
                    "rejection",
                    "inversion")
            .optional();

    public static final List<Parameter> SHUFFLE_QUERY = Parameter.concat(Addresses.POSITION, List.of(METHOD));
    public static final List<Parameter> SAMPLE_QUERY = Parameter.concat(Addresses.PARAMETERS, List.of(METHOD));

    public static final List<Parameter> SAMPLE_BODY = List.of(
            Parameter.flag("replace", "Whether an item can be picked again."),
            Parameter.numbers("weights", "One for each item, on any scale.")
                    .within(0, Parameter.MAX_SCALE)
                    .optional());

    private final Addresses addresses;
    private final Limits limits;
    private final Throughput throughput;

    public SelectionService(Addresses addresses, Limits limits, Throughput throughput) {
        this.addresses = addresses;
        this.limits = limits;
        this.throughput = throughput;
    }

    /** The items are JSON texts. */
    public ValueReply shuffle(List<String> items, Arguments arguments, Admission.Work budget) {
        boolean exact = !"inversion".equals(arguments.textOrNull("method"));
        return deliver(
                "shuffles", items, items.size(), Selections.shuffled(items.size(), exact), exact, arguments, budget);
    }

    public ValueReply sample(List<String> items, Arguments arguments, Admission.Work budget) {
        long count = arguments.whole("count");
        Limits.require(count, 1, limits.maxValues(), "maxValues");
        if (items.isEmpty()) {
            throw new BadInputException("items", "must not be empty.");
        }
        double[] weights = arguments.has("weights") ? weights(arguments, items.size()) : null;
        boolean exact = weights == null && !"inversion".equals(arguments.textOrNull("method"));
        Sampler sampler;
        if (arguments.flag("replace")) {
            sampler = weights == null
                    ? Selections.withReplacement(items.size(), exact)
                    : Selections.withReplacement(weights);
        } else {
            long available = weights == null
                    ? items.size()
                    : Arrays.stream(weights).filter(weight -> weight > 0).count();
            if (count > available) {
                throw new BadInputException(
                        "count",
                        "is " + count + ", but only " + available
                                + " items can be picked. Lower it, or set replace to true.");
            }
            sampler = weights == null
                    ? Selections.withoutReplacement(items.size(), (int) count, exact)
                    : Selections.withoutReplacement(weights);
        }
        return deliver("samples", items, count, sampler, exact, arguments, budget);
    }

    private static double[] weights(Arguments arguments, int items) {
        double[] weights = Weights.weights("weights", arguments.numbers("weights"));
        if (weights.length != items) {
            throw new BadInputException(
                    "weights", "has " + weights.length + " elements, but there are " + items + " items.");
        }
        if ("rejection".equals(arguments.textOrNull("method"))) {
            throw new BadInputException("method", "must be inversion when there are weights.");
        }
        return weights;
    }

    private ValueReply deliver(
            String route,
            List<String> items,
            long count,
            Sampler sampler,
            boolean exact,
            Arguments arguments,
            Admission.Work budget) {
        Address address = addresses.parse(arguments);
        if (exact && address.antithetic()) {
            throw new BadInputException(
                    "antithetic", "cannot be used with method=rejection, which consumes bits. Use method=inversion.");
        }
        budget.admit(address, Math.max(count, items.size()));

        String method = exact ? "rejection" : "inversion";
        Map<String, String> replay = route.equals("samples") ? ValueService.counted(count) : new LinkedHashMap<>();
        replay.put("method", method);
        return new ValueReply(
                ValueService.head(address, Map.of("method", method), count),
                ValueReply.Element.ITEM,
                0,
                count,
                new SampledValues(address, () -> sampler, count, 1, false),
                items,
                Replies.replay("/v1/" + route, address, replay),
                false,
                throughput.values(address.id(), route));
    }
}
