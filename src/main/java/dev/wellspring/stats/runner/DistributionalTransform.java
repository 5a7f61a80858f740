package dev.wellspring.stats.runner;

import dev.wellspring.core.generator.Output;
import dev.wellspring.core.generator.SplitMix64;

/**
 * Gives each value a place in the interval that it stands for: Rueschendorf, "On the distributional transform", Journal
 * of Statistical Planning and Inference 139 (2009). The places come from a fixed seed and the values so far, so the same
 * data always get the same ones, and no one unlucky sequence of places is shared by all data.
 */
final class DistributionalTransform {
    private static final long SEED = 0x7370_7265_6164_6572L;

    private long state = SEED;

    /** From 0 up to 1. */
    double place(double value) {
        state = SplitMix64.mix(state + SplitMix64.GAMMA + Double.doubleToLongBits(value + 0.0));
        return Output.uniformOfWord(state);
    }
}
