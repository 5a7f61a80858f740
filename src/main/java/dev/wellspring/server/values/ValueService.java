package dev.wellspring.server.values;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.generator.Output;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.BadInputException;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.spec.Spec;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Mapping;
import dev.wellspring.core.variate.Sampler;
import dev.wellspring.core.variate.Variate;
import dev.wellspring.core.variate.registry.Distributions;
import dev.wellspring.server.platform.limits.Admission;
import dev.wellspring.server.platform.limits.Limits;
import dev.wellspring.server.platform.metrics.Throughput;
import dev.wellspring.server.platform.reply.Link;
import dev.wellspring.server.platform.reply.Replies;
import dev.wellspring.server.platform.reply.ValueReply;
import dev.wellspring.server.platform.settings.Addresses;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Uniforms, raw outputs, variates and vectors at an address. */
@Service
public class ValueService {
    public static final List<Parameter> UNIFORMS = Parameter.concat(
            Addresses.PARAMETERS,
            List.of(Parameter.choice(
                            "interval",
                            "For a congruential generator, closed gives X / (m - 1), which can be 1.",
                            "half-open",
                            "closed")
                    .orElse("half-open")));

    /** Held for each element of a vector: the number, and its share of a CSV header. */
    public static final int BYTES_PER_ELEMENT = 32;

    private final Addresses addresses;
    private final Limits limits;
    private final Throughput throughput;

    public ValueService(Addresses addresses, Limits limits, Throughput throughput) {
        this.addresses = addresses;
        this.limits = limits;
        this.throughput = throughput;
    }

    public static List<Parameter> parameters(Family<?> family) {
        return Parameter.concat(family.parameters(), Addresses.PARAMETERS);
    }

    public ValueReply uniforms(Arguments arguments, Admission.Work budget) {
        Address address = addresses.parse(arguments);
        long count = admit(address, arguments.whole("count"), 1, budget);
        if (arguments.text("interval").equals("half-open")) {
            return uniforms(address, count, Addresses.isSeeded(address, arguments));
        }
        Output closed = address.algorithm()
                .output()
                .closed()
                .orElseThrow(() -> new BadInputException(
                        "interval", "closed needs a generator whose uniform is X / m, such as lcg or minstd."));
        Map<String, String> replay = counted(count);
        replay.put("interval", "closed");
        return new ValueReply(
                head(address, Map.of(), count),
                ValueReply.Element.REAL,
                0,
                count,
                new SampledValues(address, () -> new ClosedUniforms(closed, address.antithetic()), count, 1, true),
                List.of(),
                Replies.replay("/v1/uniforms", address, replay),
                Addresses.isSeeded(address, arguments),
                throughput.values(address.id(), "uniforms"));
    }

    public ValueReply uniforms(Address address, long count, boolean seeded) {
        return new ValueReply(
                head(address, Map.of(), count),
                ValueReply.Element.REAL,
                0,
                count,
                new SampledValues(address, () -> Mapping.IDENTITY, count, 1, true),
                List.of(),
                replay(address, null, count),
                seeded,
                throughput.values(address.id(), "uniforms"));
    }

    public ValueReply raw(Arguments arguments, Admission.Work budget) {
        Address address = addresses.parse(arguments);
        Addresses.refuseAntithetic(address);
        Output output = address.algorithm().output();
        if (!output.isInteger()) {
            throw new BadInputException("generator", address.id() + " has no integer outputs. Use /v1/uniforms.");
        }
        long count = admit(address, arguments.whole("count"), 1, budget);
        return new ValueReply(
                head(address, Map.of(), count),
                output.words() == 1 ? ValueReply.Element.UNSIGNED : ValueReply.Element.WIDE,
                0,
                count,
                new RawValues(address, address.open(count), count),
                List.of(),
                Replies.replay("/v1/raw", address, counted(count)),
                Addresses.isSeeded(address, arguments),
                throughput.values(address.id(), "raw"));
    }

    /** {@code inBody} names the parameters that came in a body, which {@code replay} leaves to that body. */
    public ValueReply variates(Family<?> family, Arguments arguments, Set<String> inBody, Admission.Work budget) {
        Address address = addresses.parse(arguments);
        Variate variate = family.configure(arguments);
        long count = admit(address, arguments.whole("count"), variate.width(), budget);
        budget.reserve((long) BYTES_PER_ELEMENT * variate.width());
        return variates(address, variate, count, inBody, Addresses.isSeeded(address, arguments));
    }

    public ValueReply variates(Address address, Variate variate, long count, Set<String> inBody, boolean seeded) {
        variate.requireUsable(address);
        String id = variate.family().id();
        Map<String, Object> about = new LinkedHashMap<>();
        about.put("distribution", id);
        about.put("method", variate.method().name());
        return new ValueReply(
                head(address, about, count),
                variate.distribution().isIntegral() ? ValueReply.Element.INTEGER : ValueReply.Element.REAL,
                variate.distribution().dimension(),
                count,
                new SampledValues(address, variate.samplers(), count, variate.width(), true),
                List.of(),
                replay(address, variate.family(), variate.parameters(), count, inBody),
                seeded,
                throughput.values(address.id(), id));
    }

    /** The replay of a variate given by its spec, or without one, of uniforms. */
    public static @Nullable Link replay(Address address, @Nullable String distribution, long count) {
        if (distribution == null) {
            return Replies.replay("/v1/uniforms", address, counted(count));
        }
        Spec spec = Spec.parse("distribution", distribution);
        return replay(address, Distributions.ALL.get(spec.name()), spec.arguments(), count, Set.of());
    }

    private static @Nullable Link replay(
            Address address, Family<?> family, Map<String, String> given, long count, Set<String> inBody) {
        Map<String, String> parameters = new LinkedHashMap<>(given);
        parameters.keySet().removeIf(name -> inBody.contains(name) && !name.equals("method"));
        parameters.putAll(counted(count));
        return Replies.replay(path(family), address, parameters);
    }

    public static String path(Family<?> family) {
        return (family.group() == Family.Group.VECTOR ? "/v1/vectors/" : "/v1/variates/") + family.id();
    }

    static Map<String, Object> head(Address address, Map<String, Object> about, long count) {
        Map<String, Object> head = Replies.echo(address);
        head.putAll(about);
        head.put("count", count);
        return head;
    }

    public static Map<String, String> counted(long count) {
        return new LinkedHashMap<>(Map.of("count", Long.toString(count)));
    }

    private long admit(Address address, long count, int width, Admission.Work budget) {
        Limits.require(count, width, limits.maxValues(), "maxValues");
        budget.admit(address, count * width);
        return count;
    }

    /** On a closed interval the antithetic partner of 0 is 1 itself. */
    private record ClosedUniforms(Output reading, boolean antithetic) implements Sampler {
        @Override
        public void fill(Source source, double[] values, int count) {
            source.read(values, count, reading);
            for (int i = 0; antithetic && i < count; i++) {
                values[i] = 1 - values[i];
            }
        }

        @Override
        public long outputs(long count) {
            return count;
        }
    }

    private record RawValues(Address address, Source source, long count) implements ValueReply.Values {
        @Override
        public void fill(double[] numbers, long[] words, int n) {
            source.fill(words, n);
        }

        @Override
        public Map<String, Object> tail() {
            return SampledValues.tail(address, count);
        }

        @Override
        public boolean tailIsFixed() {
            return true;
        }
    }
}
