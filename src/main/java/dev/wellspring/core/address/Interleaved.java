package dev.wellspring.core.address;

import dev.wellspring.core.generator.Generator;
import dev.wellspring.core.generator.OutputLimit;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import java.util.function.IntFunction;

/** Adjacent substreams, one output from each in turn, so that a test can see dependence between them. */
public final class Interleaved implements Generator {
    private final Source[] sources;
    private final long[] output;
    private int turn;

    private Interleaved(Source[] sources) {
        this.sources = sources;
        output = new long[sources[0].output().words()];
    }

    /** {@code needed} is the number of outputs in all, or 0 where that is not known. */
    public static Source open(Address address, int ways, long needed, Budget budget) {
        if (address.seed().isEmpty()) {
            throw new BadInputException("interleave", "needs a generator that has substreams.");
        }
        return open(address::plusSubstreams, ways, needed, budget);
    }

    /** The same for any addresses of one generator. */
    public static Source open(IntFunction<Address> members, int ways, long needed, Budget budget) {
        Address address = members.apply(0);
        Source[] sources = new Source[ways];
        for (int i = 0; i < ways; i++) {
            budget.check();
            Address each = members.apply(i);
            each.outputLimit().require((needed - i + ways - 1) / ways);
            sources[i] = each.openFor(Source.BLOCK / 8);
        }
        return new Source(
                new Interleaved(sources),
                address.algorithm().output(),
                address.antithetic(),
                needed > 0 ? new OutputLimit(needed, OutputLimit.UNBOUNDED.boundary()) : OutputLimit.UNBOUNDED,
                Source.BLOCK);
    }

    @Override
    public void fill(long[] outputs, int count) {
        for (int i = 0; i < count; i++) {
            if (output.length == 1) {
                outputs[i] = sources[turn].nextOutput();
            } else {
                sources[turn].fill(output, 1);
                System.arraycopy(output, 0, outputs, 2 * i, 2);
            }
            turn = turn + 1 == sources.length ? 0 : turn + 1;
        }
    }
}
