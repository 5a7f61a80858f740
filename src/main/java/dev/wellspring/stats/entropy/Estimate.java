package dev.wellspring.stats.entropy;

import org.jspecify.annotations.Nullable;

/**
 * One estimator's figures. Each is absent where the estimator does not apply.
 *
 * @param original in bits per sample
 * @param bitstring in bits per bit, of the samples' bits in a row
 */
public record Estimate(
        String estimator,
        @Nullable Double original,
        @Nullable Double bitstring) {
    /** In bits per sample. */
    double bound(int width) {
        return Math.min(original == null ? width : original, bitstring == null ? width : width * bitstring);
    }
}
