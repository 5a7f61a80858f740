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
import dev.wellspring.server.platform.reply.ByteReply;
import dev.wellspring.server.platform.reply.DiscardingValues;
import dev.wellspring.server.platform.reply.Link;
import dev.wellspring.server.platform.reply.Page;
import dev.wellspring.server.platform.reply.ReplyHeaders;
import dev.wellspring.server.platform.reply.ReplyTrailer;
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
    /** Memory per element of a vector: the number, and its share of a CSV header. */
    public static final int BYTES_PER_ELEMENT = 32;

    private final Limits limits;
    private final Throughput throughput;

    ValueService(Limits limits, Throughput throughput) {
        this.limits = limits;
        this.throughput = throughput;
    }

    ValueReply uniforms(ValueRequests.Uniforms request, RequestBudget budget) {
        Address address = request.address();
        Page page = admit(address, request.page(), 1, budget);
        boolean closed = request.interval() == ValueRequests.Interval.CLOSED;
        Map<String, String> query = page.query();
        query.putAll(closed ? Map.of("interval", "closed") : Map.of());
        return uniforms(
                address,
                closed ? ClosedUniforms.of(address.algorithm().output()) : Mapping.IDENTITY,
                page,
                Link.replay(address, query),
                address.isRepeatable());
    }

    ValueReply raw(ValueRequests.Outputs request, RequestBudget budget) {
        Address address = request.address();
        Addresses.refuseAntithetic(address);
        Output output = address.algorithm().output();
        if (!output.isInteger()) {
            throw new BadInputException("generator", address.id() + " has no integer outputs. Use /v1/uniforms.");
        }
        Page page = admit(address, request.page(), 1, budget);
        return new ValueReply(
                ReplyHeaders.OfAddress.of(address, null, page.count()),
                output.words() == 1 ? ValueReply.Element.UNSIGNED : ValueReply.Element.WIDE,
                ValueReply.Layout.list(page.count(), 0),
                DiscardingValues.of(
                        new RawValues(address.open(page.end()), ReplyTrailer.of(address, page.end())),
                        page.discard(),
                        1),
                List.of(),
                Link.replay(address, page.query()),
                address.isRepeatable(),
                throughput.values(address.id(), "raw"));
    }

    ByteReply bytes(ValueRequests.Bytes request) {
        Address address = request.address();
        Addresses.refuseAntithetic(address);
        if (request.discard() > 0 && !address.isReplayable()) {
            throw new BadInputException("discard", "cannot be used with true randomness, which has no pages to join.");
        }
        int width = address.algorithm().output().bytes();
        long most = limits.maxBytes().toBytes();
        OutputLimit ahead = address.outputLimit();
        long length = request.count() != null
                ? request.count()
                : Math.max(0, Math.min(most / width, ahead.outputs()) * width - request.discard());
        Limits.require(length, 1, most, "maxBytes");
        ByteReply reply = new ByteReply(address, new Page(length, request.discard()), throughput.bytes(address.id()));
        ahead.require(reply.outputs(reply.page().end()));
        return reply;
    }

    /** {@code inBody} names the parameters that came in a body, which {@code replay} leaves to that body. */
    ValueReply variates(Family<?> family, ValueRequests.Variates request, Set<String> inBody, RequestBudget budget) {
        Address address = request.address();
        Variate variate = family.configure(request.law());
        Page page = admit(address, request.page(), variate.width(), budget);
        budget.reserve((long) BYTES_PER_ELEMENT * variate.width());
        Map<String, String> parameters = variate.parameters();
        parameters.keySet().removeIf(name -> inBody.contains(name) && !name.equals("method"));
        return variates(address, variate, page, replay(address, family, parameters, page), address.isRepeatable());
    }

    /**
     * Returns variates, or uniforms if {@code variate} is null. The caller applies the limits; the reply is not
     * cacheable.
     */
    public ValueReply values(Address address, @Nullable Variate variate, long count) {
        Page page = Page.first(count);
        return variate == null
                ? uniforms(address, Mapping.IDENTITY, page, replay(address, null, count), false)
                : variates(
                        address, variate, page, replay(address, variate.family(), variate.parameters(), page), false);
    }

    /** The replay of a variate given by its spec, or without one, of uniforms. */
    public static @Nullable Link replay(Address address, @Nullable String distribution, long count) {
        if (distribution == null) {
            return replay(address, null, Map.of(), Page.first(count));
        }
        Spec spec = Spec.parse("distribution", distribution);
        return replay(address, Distributions.ALL.get(spec.name()), spec.arguments(), Page.first(count));
    }

    ValueReply variates(ValueRequests.VariatesOfSpec request, RequestBudget budget) {
        Address address = request.address();
        Variate variate = Distributions.parse(Distributions.SCALARS, "distribution", request.distribution());
        Page page = admit(address, request.page(), variate.width(), budget);
        return variates(
                address,
                variate,
                page,
                replay(address, variate.family(), variate.parameters(), page),
                address.isRepeatable());
    }

    private static @Nullable Link replay(
            Address address, @Nullable Family<?> family, Map<String, String> given, Page page) {
        Map<String, String> parameters = new LinkedHashMap<>(given);
        parameters.putAll(page.query());
        return Link.replay(Link.Target.of(family), address, parameters);
    }

    private ValueReply uniforms(Address address, Sampler sampler, Page page, @Nullable Link replay, boolean seeded) {
        return new ValueReply(
                ReplyHeaders.OfAddress.of(address, null, page.count()),
                ValueReply.Element.REAL,
                ValueReply.Layout.list(page.count(), 0),
                SampledValues.of(address, () -> sampler, page, 1, true),
                List.of(),
                replay,
                seeded,
                throughput.values(address.id(), "uniforms"));
    }

    private ValueReply variates(Address address, Variate variate, Page page, @Nullable Link replay, boolean seeded) {
        variate.requireUsable(address);
        return new ValueReply(
                ReplyHeaders.OfAddress.of(address, variate, page.count()),
                ValueReply.Element.of(variate.distribution()),
                ValueReply.Layout.list(page.count(), variate.distribution().dimension()),
                SampledValues.of(address, variate.samplers(), page, variate.width(), true),
                List.of(),
                replay,
                seeded,
                throughput.values(address.id(), variate.family().id()));
    }

    private Page admit(Address address, Page page, int width, RequestBudget budget) {
        page.require(width, limits.maxValues());
        budget.admit(address, page.end() * width);
        return page;
    }

    private record RawValues(Source source, ReplyTrailer tail) implements ValueReply.Values {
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
