package dev.wellspring.server.values;

import dev.wellspring.core.compat.BaseR;
import dev.wellspring.core.compat.Glibc;
import dev.wellspring.core.compat.JavaUtilRandom;
import dev.wellspring.core.compat.Library;
import dev.wellspring.core.compat.LibraryFunction;
import dev.wellspring.core.compat.NumPy;
import dev.wellspring.core.compat.PythonRandom;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.spec.Registry;
import dev.wellspring.server.platform.limits.Admission;
import dev.wellspring.server.platform.limits.Limits;
import dev.wellspring.server.platform.metrics.Throughput;
import dev.wellspring.server.platform.reply.Link;
import dev.wellspring.server.platform.reply.ValueReply;
import dev.wellspring.server.platform.settings.Addresses;
import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.springframework.stereotype.Service;

/** The registry of other libraries, and their numbers. */
@Service
public class CompatService {
    public static final Registry<Library> LIBRARIES = new Registry<>(
            "library",
            List.of(
                    PythonRandom.LIBRARY,
                    NumPy.GENERATOR,
                    NumPy.LEGACY,
                    BaseR.LIBRARY,
                    JavaUtilRandom.LIBRARY,
                    Glibc.LIBRARY));

    private final Limits limits;
    private final Throughput throughput;
    private final SecureRandom entropy = new SecureRandom();

    public CompatService(Limits limits, Throughput throughput) {
        this.limits = limits;
        this.throughput = throughput;
    }

    public static List<Parameter> parameters(Library library, LibraryFunction function) {
        return Parameter.concat(
                function.parameters(),
                library.parameters(),
                function.kind() == LibraryFunction.Kind.LIST ? List.of() : List.of(Addresses.COUNT));
    }

    public static String path(Library library, LibraryFunction function) {
        return "/v1/compat/" + library.id() + "/" + function.id();
    }

    public ValueReply values(Library library, LibraryFunction function, Arguments arguments, Admission.Work budget) {
        BigInteger seed = (arguments.has("seed")
                        ? library.seeding().check(List.of(arguments.bigInteger("seed")))
                        : library.seeding().fresh(entropy))
                .get(0);
        boolean list = function.kind() == LibraryFunction.Kind.LIST;
        budget.admit(list ? Math.min(arguments.whole("n"), Integer.MAX_VALUE) : 0);
        LibraryFunction.Sequence sequence = function.starter().start(seed, arguments, budget);
        long count = list ? sequence.length() : arguments.whole("count");
        Limits.require(count, 1, limits.maxValues(), "maxValues");
        budget.admit(count);
        Map<String, Object> head = new LinkedHashMap<>();
        head.put("library", library.id());
        head.put("function", function.id());
        head.put("seed", seed.toString());
        head.put("count", count);
        head.put("exact", function.exact());
        head.put("snippet", function.snippet(seed, count, arguments));
        Map<String, String> replay = arguments.written(function.parameters());
        replay.put("seed", seed.toString());
        replay.putAll(list ? Map.of() : ValueService.counted(count));
        return new ValueReply(
                head,
                function.kind() == LibraryFunction.Kind.REALS ? ValueReply.Element.REAL : ValueReply.Element.INTEGER,
                0,
                count,
                new Supplied(sequence.next()),
                List.of(),
                new Link(path(library, function), replay),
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
        public Map<String, Object> tail() {
            return Map.of();
        }

        @Override
        public boolean tailIsFixed() {
            return true;
        }
    }
}
