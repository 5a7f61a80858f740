package dev.wellspring.core.variate;

import dev.wellspring.core.generator.Output;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.input.BadInputException;

/** Uniforms as X / (m - 1), which can be 1. */
public record ClosedUniforms(Output reading) implements Sampler {
    public static ClosedUniforms of(Output output) {
        return new ClosedUniforms(
                output.closed()
                        .orElseThrow(
                                () -> new BadInputException(
                                        "interval",
                                        "closed needs a generator whose uniform is its output over m, such as lcg, minstd or glibc-random.")));
    }

    @Override
    public void fill(Source source, double[] values, int count) {
        source.fillClosed(values, count, reading);
    }

    @Override
    public long outputs(long count) {
        return count;
    }
}
