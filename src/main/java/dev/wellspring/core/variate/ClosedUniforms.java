package dev.wellspring.core.variate;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.generator.Output;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.input.BadInputException;

/** Uniforms as X / (m - 1). On a closed interval the antithetic partner of 0 is 1 itself. */
public record ClosedUniforms(Output reading, boolean antithetic) implements Sampler {
    @Override
    public void fill(Source source, double[] values, int count) {
        source.read(values, count, reading);
        for (int i = 0; antithetic && i < count; i++) {
            values[i] = 1 - values[i];
        }
    }

    @Override
    public long outputs(long count) {
        return count;
    }

    public static ClosedUniforms at(Address address) {
        Output closed = address.algorithm()
                .output()
                .closed()
                .orElseThrow(() -> new BadInputException(
                        "interval", "closed needs a generator whose uniform is X / m, such as lcg or minstd."));
        return new ClosedUniforms(closed, address.antithetic());
    }
}
