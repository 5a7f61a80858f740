package dev.wellspring.core.variate;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.generator.SplitMix64;
import java.util.function.Supplier;

/** How many outputs a sampler is likely to take. */
public final class OutputEstimate {

    private OutputEstimate() {}

    /**
     * Estimates the outputs needed. For a source with a quota, it runs the sampler on pseudo-random words and adds a
     * margin; otherwise it assumes one output per number.
     */
    public static long of(Address address, Supplier<Sampler> samplers, long count, int width) {
        if (!address.algorithm().hasQuota()) {
            return count * width;
        }
        Source trial = new Source(SplitMix64.from(1), address.algorithm().output(), false, address.outputLimit(), 1);
        Sampler sampler = samplers.get();
        double[] value = new double[width];
        // A law that takes no outputs at all must not keep this going.
        for (long i = 0; i < Math.min(count, address.outputLimit().outputs()); i++) {
            sampler.fill(trial, value, 1);
        }
        return trial.consumed() + (long) (4 * Math.sqrt((double) trial.consumed())) + 16;
    }
}
