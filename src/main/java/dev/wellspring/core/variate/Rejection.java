package dev.wellspring.core.variate;

import dev.wellspring.core.generator.Source;

/** Methods that make one value at a time from a varying number of outputs, and report their acceptance rate. */
public final class Rejection {
    /** Makes one value. */
    @FunctionalInterface
    public interface Draw {
        double next(Source source, RejectionCounter trials);

        default void fill(Source source, RejectionCounter trials, double[] values, int count) {
            for (int i = 0; i < count; i++) {
                values[i] = next(source, trials);
            }
        }
    }

    private Rejection() {}

    public static Sampler sampler(Draw draw) {
        return new BlockSampler(Sampler.VARIES, draw::fill);
    }
}
