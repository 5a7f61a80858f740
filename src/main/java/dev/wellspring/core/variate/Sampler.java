package dev.wellspring.core.variate;

import dev.wellspring.core.generator.Source;
import java.util.OptionalDouble;

/** Turns a source into values. One serves one request, so it may keep state; block sizes never change a value. */
public interface Sampler {
    /** What {@link #outputs} gives where the number depends on the outputs themselves. */
    long VARIES = -1;

    /** Writes {@code count} values from the start of the array. A vector takes one element per dimension. */
    void fill(Source source, double[] values, int count);

    /** How many outputs the first {@code count} values use, or {@link #VARIES}. */
    default long outputs(long count) {
        return VARIES;
    }

    /** False where a value depends on those before it, so that a run cannot be started in the middle. */
    default boolean isMemoryless() {
        return true;
    }

    /** The share of candidates accepted so far, for a rejection method. */
    default OptionalDouble acceptanceRate() {
        return OptionalDouble.empty();
    }
}
