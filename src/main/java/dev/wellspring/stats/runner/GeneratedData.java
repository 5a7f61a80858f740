package dev.wellspring.stats.runner;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.address.Interleaved;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Mapping;
import dev.wellspring.core.variate.OutputEstimate;
import dev.wellspring.core.variate.Sampler;
import dev.wellspring.core.variate.Variate;
import dev.wellspring.core.variate.registry.Distributions;
import dev.wellspring.data.Sample;
import dev.wellspring.stats.resolution.ResolutionOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongSupplier;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** The numbers at an address, as a test or a battery takes them. */
public final class GeneratedData {
    public static final Parameter VARIATE = Parameter.text(
                    "variate", "The spec of what to generate in place of uniforms. distribution defaults to it.")
            .optional();

    private final Address address;
    private final @Nullable String variate;
    private final LawOptions law;
    private final Budget budget;
    private final @Nullable Integer interleave;
    private final int ways;
    private LongSupplier consumed = () -> 0;

    public GeneratedData(
            Address address, @Nullable String variate, @Nullable Integer interleave, LawOptions law, Budget budget) {
        this.address = address;
        this.variate = variate;
        this.interleave = interleave;
        this.law = law;
        this.budget = budget;
        ways = Objects.requireNonNullElse(interleave, 1);
    }

    /** An address's own uniforms, with no limit on time or memory. */
    public static GeneratedData at(Address address) {
        return new GeneratedData(address, null, null, LawOptions.NONE, Budget.UNLIMITED);
    }

    /** The same numbers from their start, under another budget. */
    public GeneratedData under(Budget other) {
        return new GeneratedData(address, variate, interleave, law, other);
    }

    public @Nullable String variate() {
        return variate;
    }

    public @Nullable Integer interleave() {
        return interleave;
    }

    public LawOptions law() {
        return law;
    }

    public boolean areVariates() {
        return variate != null;
    }

    public boolean areInterleaved() {
        return interleave != null;
    }

    /** {@code needed} is a number of outputs, or 0 where that varies. */
    public Source open(long needed) {
        return open(needed, Source.BLOCK);
    }

    /** For a reader that checks the budget itself. Threads may each open one. */
    public Source openUnwatched() {
        return ways > 1 ? Interleaved.open(address, ways, 0, budget) : address.openFor(Source.BLOCK);
    }

    private Source open(long needed, long expected) {
        Source source = ways > 1
                ? Interleaved.open(address, ways, needed, budget)
                : needed > 0 ? address.open(needed) : address.openFor(expected);
        consumed = source::consumed;
        return source.watchedBy(budget::check);
    }

    /** Uniforms or variates, made as they are read. They can be read once. */
    public TestRunner runner(long count) {
        return new TestRunner(
                sample(count), law.modelOfVariates(variate), ResolutionOptions.GENERATED, "count", budget);
    }

    public Sample sample(long count) {

        Sampler sampler = sampler();
        Source source = sampler.outputs(count) == Sampler.VARIES
                ? open(0, OutputEstimate.of(address, this::sampler, count, 1))
                : open(sampler.outputs(count));
        return new Sample() {
            @Override
            public long size() {
                return count;
            }

            @Override
            public void forEachBlock(ObjIntConsumer<double[]> reader) {
                double[] block = new double[Source.BLOCK];
                for (long left = count; left > 0; left -= block.length) {
                    budget.check();
                    int n = (int) Math.min(left, block.length);
                    sampler.fill(source, block, n);
                    reader.accept(block, n);
                }
            }
        };
    }

    /** The bits of variates, for as long as they are read. */
    public ValueBits variateBits() {
        Sampler sampler = sampler();
        Source source = open(0);
        double[] one = new double[1];
        return ValueBits.of(
                () -> {
                    sampler.fill(source, one, 1);
                    return one[0];
                },
                law.modelOfVariates(variate));
    }

    /** Refuses a variate that is wrong, or that the address cannot give. */
    public void requireVariate() {
        sampler();
    }

    private Sampler sampler() {
        if (variate == null) {
            return Mapping.IDENTITY;
        }
        Variate parsed = Distributions.parse(Distributions.SCALARS, "variate", variate);
        parsed.requireUsable(address);
        return parsed.samplers().get();
    }

    /** Says so if dropBits leaves so few bits that their coarseness alone could fail a test. */
    public List<String> warnings() {
        int left = law.dropBits() != null
                ? Math.max(0, Math.min(53, address.algorithm().output().bits()) - law.dropBits())
                : 53;
        return new ArrayList<>(
                left >= 20
                        ? List.of()
                        : List.of("dropBits leaves only " + left
                                + " bits of each value. A test then rejects even a good"
                                + " generator, unless it counts in classes whose number divides 2^" + left + "."));
    }

    public Address address() {
        return address;
    }

    /** For a reader that takes more from the source than it uses. */
    public void countUsed(LongSupplier outputs) {
        consumed = outputs;
    }

    /** How many outputs were taken from each substream. Ask once the numbers have been read. */
    public long consumed() {
        return (consumed.getAsLong() + ways - 1) / ways;
    }
}
