package dev.wellspring.core.variate;

import dev.wellspring.core.generator.Source;
import java.util.OptionalDouble;

/** A sampler whose method makes a block at a time, and counts its candidates if it has any. */
public final class BlockSampler implements Sampler {
    @FunctionalInterface
    public interface Fill {
        /** As {@link Sampler#fill}. */
        void block(Source source, RejectionCounter trials, double[] values, int count);
    }

    private final long outputsEach;
    private final Fill fill;
    private final RejectionCounter trials = new RejectionCounter();

    /** {@code outputsEach} may be {@link Sampler#VARIES}. */
    public BlockSampler(long outputsEach, Fill fill) {
        this.outputsEach = outputsEach;
        this.fill = fill;
    }

    @Override
    public void fill(Source source, double[] values, int count) {
        fill.block(source, trials, values, count);
    }

    @Override
    public long outputs(long count) {
        return outputsEach == VARIES ? VARIES : count * outputsEach;
    }

    @Override
    public OptionalDouble acceptanceRate() {
        return trials.rate();
    }
}
