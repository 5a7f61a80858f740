package dev.wellspring.core.variate;

import dev.wellspring.core.generator.Source;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjIntConsumer;

/** One uniform in, one value out, a block at a time. */
public record Mapping(ObjIntConsumer<double[]> inPlace) implements Sampler {
    /** The uniforms themselves. */
    public static final Mapping IDENTITY = new Mapping((values, count) -> {});

    /**
     * Maps each uniform through a function. This is simple but slow, so it suits methods whose speed does not matter.
     */
    public static Mapping each(DoubleUnaryOperator function) {
        return new Mapping((values, count) -> {
            for (int i = 0; i < count; i++) {
                values[i] = function.applyAsDouble(values[i]);
            }
        });
    }

    @Override
    public void fill(Source source, double[] values, int count) {
        source.fill(values, count);
        inPlace.accept(values, count);
    }

    @Override
    public long outputs(long count) {
        return count;
    }
}
