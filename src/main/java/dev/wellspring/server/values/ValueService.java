package dev.wellspring.server.values;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.address.Addresses;
import dev.wellspring.core.generator.Output;
import dev.wellspring.core.generator.OutputLimit;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Spec;
import dev.wellspring.core.variate.ClosedUniforms;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Mapping;
import dev.wellspring.core.variate.Sampler;
import dev.wellspring.core.variate.Variate;
import dev.wellspring.core.variate.registry.Distributions;
import dev.wellspring.server.platform.limits.Limits;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.server.platform.metrics.Throughput;
import dev.wellspring.server.platform.reply.AddressEcho;
import dev.wellspring.server.platform.reply.ByteReply;
import dev.wellspring.server.platform.reply.Heads;
import dev.wellspring.server.platform.reply.Link;
import dev.wellspring.server.platform.reply.Tail;
import dev.wellspring.server.platform.reply.ValueReply;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Uniforms, raw outputs, bytes, variates and vectors at an address. */
@Service
public class ValueService {
    /** Held for each element of a vector: the number, and its share of a CSV header. */
    public static final int BYTES_PER_ELEMENT = 32;

    private final Limits limits;
    private final Throughput throughput;

    ValueService(Limits limits, Throughput throughput) {
        this.limits = limits;
        this.throughput = throughput;
    }

    ValueReply uniforms(ValueRequests.Uniforms request, RequestBudget budget) {
        Address address = request.address();
        long count = admit(address, request.count(), 1, budget);
        if (request.interval() == ValueRequests.Interval.HALF_OPEN) {
            return values(address, null, count, address.isRepeatable());
        }

        Map<String, String> replay = Link.counted(count);
        replay.put("interval", "closed");
        return uniforms(
                address, ClosedUniforms.at(address), count, Link.replay(address, replay), address.isRepeatable());
    }

    ValueReply raw(ValueRequests.Outputs request, RequestBudget budget) {
        Address address = request.address();
        Addresses.refuseAntithetic(address);
        Output output = address.algorithm().output();
        if (!output.isInteger()) {
            throw new BadInputException("generator", address.id() + " has no integer outputs. Use /v1/uniforms.");
        }
        long count = admit(address, request.count(), 1, budget);
        return new ValueReply(
                new Heads.OfAddress(address, count),
                output.words() == 1 ? ValueReply.Element.UNSIGNED : ValueReply.Element.WIDE,
                0,
                count,
                new RawValues(address.open(count), Tail.of(address, count)),
                List.of(),
                Link.replay(address, Link.counted(count)),
                address.isRepeatable(),
                throughput.values(address.id(), "raw"));
    }

    ByteReply bytes(ValueRequests.Bytes request) {
        Address address = request.address();
        Addresses.refuseAntithetic(address);
        int width = address.algorithm().output().bytes();
        long most = limits.maxBytes().toBytes();
        OutputLimit ahead = address.outputLimit();
        long length = request.count() != null ? request.count() : Math.min(most / width, ahead.outputs()) * width;
        Limits.require(length, 1, most, "maxBytes");
        ByteReply reply = new ByteReply(address, length, throughput.bytes(address.id()));
        ahead.require(reply.outputs(length));
        return reply;
    }

    /** {@code inBody} names the parameters that came in a body, which {@code replay} leaves to that body. */
    ValueReply variates(Family<?> family, ValueRequests.Variates request, Set<String> inBody, RequestBudget budget) {
        Address address = request.address();
        Variate variate = family.configure(request.law());
        long count = admit(address, request.count(), variate.width(), budget);
        budget.reserve((long) BYTES_PER_ELEMENT * variate.width());
        Map<String, String> parameters = variate.parameters();
        parameters.keySet().removeIf(name -> inBody.contains(name) && !name.equals("method"));
        return variates(address, variate, count, replay(address, family, parameters, count), address.isRepeatable());
    }

    /** Variates or, without one, uniforms, for a caller that has applied its own limits. */
    public ValueReply values(Address address, @Nullable Variate variate, long count, boolean seeded) {
        return variate == null
                ? uniforms(address, Mapping.IDENTITY, count, replay(address, null, count), seeded)
                : variates(
                        address,
                        variate,
                        count,
                        replay(address, variate.family(), variate.parameters(), count),
                        seeded);
    }

    /** The replay of a variate given by its spec, or without one, of uniforms. */
    public static @Nullable Link replay(Address address, @Nullable String distribution, long count) {
        if (distribution == null) {
            return replay(address, null, Map.of(), count);
        }
        Spec spec = Spec.parse("distribution", distribution);
        return replay(address, Distributions.ALL.get(spec.name()), spec.arguments(), count);
    }

    private static @Nullable Link replay(
            Address address, @Nullable Family<?> family, Map<String, String> given, long count) {
        Map<String, String> parameters = new LinkedHashMap<>(given);
        parameters.putAll(Link.counted(count));
        return Link.replay(Link.Target.of(family), address, parameters);
    }

    private ValueReply uniforms(Address address, Sampler sampler, long count, @Nullable Link replay, boolean seeded) {
        return new ValueReply(
                new Heads.OfAddress(address, count),
                ValueReply.Element.REAL,
                0,
                count,
                new SampledValues(address, () -> sampler, count, 1, true),
                List.of(),
                replay,
                seeded,
                throughput.values(address.id(), "uniforms"));
    }

    private ValueReply variates(Address address, Variate variate, long count, @Nullable Link replay, boolean seeded) {
        variate.requireUsable(address);
        String id = variate.family().id();
        return new ValueReply(
                new Heads.OfAddress(
                        AddressEcho.of(address), id, variate.method().name(), count),
                variate.distribution().isIntegral() ? ValueReply.Element.INTEGER : ValueReply.Element.REAL,
                variate.distribution().dimension(),
                count,
                new SampledValues(address, variate.samplers(), count, variate.width(), true),
                List.of(),
                replay,
                seeded,
                throughput.values(address.id(), id));
    }

    private long admit(Address address, long count, int width, RequestBudget budget) {
        Limits.require(count, width, limits.maxValues(), "maxValues");
        budget.admit(address, count * width);
        return count;
    }

    private record RawValues(Source source, Tail tail) implements ValueReply.Values {
        @Override
        public void fill(double[] numbers, long[] words, int n) {
            source.fill(words, n);
        }

        @Override
        public boolean tailIsFixed() {
            return true;
        }
    }
}
