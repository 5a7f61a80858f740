package dev.wellspring.core.variate.vector;

import dev.wellspring.core.generator.Source;
import dev.wellspring.core.variate.BlockSampler;
import dev.wellspring.core.variate.RejectionCounter;
import dev.wellspring.core.variate.Sampler;

/** Samplers that make one vector at a time. */
final class VectorSampler {
    static final int MAX_DIMENSION = 10_000;

    @FunctionalInterface
    interface Draw {
        /** Writes one vector, starting at {@code at}. */
        void next(Source source, RejectionCounter trials, double[] values, int at);
    }

    private VectorSampler() {}

    /** {@code outputsEach} may be {@link Sampler#VARIES}. */
    static Sampler of(int dimension, long outputsEach, Draw draw) {
        return new BlockSampler(outputsEach, (source, trials, values, count) -> {
            for (int i = 0; i < count; i++) {
                draw.next(source, trials, values, i * dimension);
            }
        });
    }
}
