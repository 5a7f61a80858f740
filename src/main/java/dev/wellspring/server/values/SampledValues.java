package dev.wellspring.server.values;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.variate.OutputEstimate;
import dev.wellspring.core.variate.Sampler;
import dev.wellspring.server.platform.reply.DiscardingValues;
import dev.wellspring.server.platform.reply.Page;
import dev.wellspring.server.platform.reply.ReplyTrailer;
import dev.wellspring.server.platform.reply.ValueReply;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A sampler's values at an address. The generator is positioned only when they are first wanted. */
final class SampledValues implements ValueReply.Values {
    private final Address address;
    private final Supplier<Sampler> samplers;
    private final Sampler sampler;
    private final long count;
    private final int width;
    private final boolean repeatable;
    private final boolean divisible;

    private @Nullable Source source;
    private Runnable watcher = () -> {};

    /** How many values have been made or split off. */
    private long done;

    /** Refuses a request for more values than the address has numbers for. {@code repeatable} says that each call of the supplier gives a fresh sampler. */
    static ValueReply.Values of(Address address, Supplier<Sampler> samplers, Page page, int width, boolean repeatable) {
        return DiscardingValues.of(
                new SampledValues(address, samplers, page.end(), width, repeatable), page.discard(), width);
    }

    private SampledValues(Address address, Supplier<Sampler> samplers, long count, int width, boolean repeatable) {
        this.address = address;
        this.samplers = samplers;
        this.count = count;
        this.width = width;
        this.repeatable = repeatable;
        sampler = samplers.get();
        divisible = repeatable && tailIsFixed() && sampler.isMemoryless() && address.jumpsQuickly();
        address.outputLimit().require(sampler.outputs(count));
    }

    @Override
    public void fill(double[] numbers, long[] words, int n) {
        if (source == null) {
            source = tailIsFixed()
                    ? address.plus(sampler.outputs(done)).open(sampler.outputs(count) - sampler.outputs(done))
                    : address.openFor(repeatable ? OutputEstimate.of(address, samplers, count, width) : count * width);
        }
        sampler.fill(source.watchedBy(watcher), numbers, n);
        done += n;
    }

    @Override
    public void watch(Runnable beforeEachBlock) {
        watcher = beforeEachBlock;
    }

    @Override
    public ValueReply.@Nullable Values splitOff(int n) {
        if (!divisible) {
            return null;
        }
        Address start = address.plus(sampler.outputs(done));
        done += n;
        source = null;
        SampledValues part = new SampledValues(start, samplers, n, width, false);
        part.watch(watcher);
        return part;
    }

    @Override
    public ReplyTrailer tail() {
        long consumed = tailIsFixed() ? sampler.outputs(count) : source == null ? 0 : source.consumed();
        OptionalDouble rate = sampler.acceptanceRate();
        return new ReplyTrailer(
                ReplyTrailer.of(address, consumed).nextOffset(), rate.isPresent() ? rate.getAsDouble() : null);
    }

    @Override
    public boolean tailIsFixed() {
        return sampler.outputs(count) != Sampler.VARIES;
    }
}
