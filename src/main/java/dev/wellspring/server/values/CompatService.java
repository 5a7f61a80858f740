package dev.wellspring.server.values;

import dev.wellspring.core.compat.Library;
import dev.wellspring.core.compat.LibraryFunction;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.server.platform.bind.FromEntry;
import dev.wellspring.server.platform.limits.Limits;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.server.platform.metrics.Throughput;
import dev.wellspring.server.platform.reply.DiscardingValues;
import dev.wellspring.server.platform.reply.Link;
import dev.wellspring.server.platform.reply.Page;
import dev.wellspring.server.platform.reply.ReplyHeaders;
import dev.wellspring.server.platform.reply.ReplyTrailer;
import dev.wellspring.server.platform.reply.ValueReply;
import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.springframework.stereotype.Service;

/** Other libraries' numbers. */
@Service
class CompatService {
    /** The options are the function's own, the seed, and a count unless it gives one list. */
    record LibraryRequest(@FromEntry Arguments options) {}

    private final Limits limits;
    private final Throughput throughput;
    private final SecureRandom entropy = new SecureRandom();

    CompatService(Limits limits, Throughput throughput) {
        this.limits = limits;
        this.throughput = throughput;
    }

    ValueReply values(Library library, LibraryFunction function, LibraryRequest request, RequestBudget budget) {
        Arguments arguments = request.options();
        BigInteger seed = (arguments.has("seed")
                        ? library.seeding().check(List.of(arguments.bigInteger("seed")))
                        : library.seeding().fresh(entropy))
                .get(0);
        boolean list = function.kind() == LibraryFunction.Kind.LIST;
        budget.admit(list ? Math.min(arguments.whole("n"), Integer.MAX_VALUE) : 0);
        LibraryFunction.Sequence sequence = function.starter().start(seed, arguments, budget);
        Page page = list ? Page.first(sequence.length()) : Page.of(arguments);
        page.require(1, limits.maxValues());
        budget.admit(page.end());
        long count = page.count();

        Map<String, String> replay = arguments.written(function.parameters());
        replay.put("seed", seed.toString());
        replay.putAll(list ? Map.of() : page.query());
        return new ValueReply(
                new ReplyHeaders.OfLibrary(
                        library.id(),
                        function.id(),
                        seed.toString(),
                        count,
                        function.exact(),
                        function.snippet(seed, page.end(), arguments)),
                function.kind() == LibraryFunction.Kind.REALS ? ValueReply.Element.REAL : ValueReply.Element.INTEGER,
                ValueReply.Layout.list(count, 0),
                DiscardingValues.of(new Supplied(sequence.next()), page.discard(), 1),
                List.of(),
                new Link(Link.Target.SAME_ROUTE, replay),
                arguments.has("seed"),
                throughput.values("compat-" + library.id(), function.id()));
    }

    private record Supplied(DoubleSupplier next) implements ValueReply.Values {
        @Override
        public void fill(double[] numbers, long[] words, int count) {
            for (int i = 0; i < count; i++) {
                numbers[i] = next.getAsDouble();
            }
        }

        @Override
        public ReplyTrailer tail() {
            return ReplyTrailer.NONE;
        }

        @Override
        public boolean tailIsFixed() {
            return true;
        }
    }
}
