package dev.wellspring.stats.entropy;

import dev.wellspring.stats.PValues;
import java.util.stream.IntStream;

/**
 * The cutoffs of the two continuous health tests of section 4.4. A test fails when its count reaches its cutoff.
 *
 * @param repetitionCount of equal samples in a row
 * @param adaptiveProportion of samples in a window that equal its first
 */
public record HealthCutoffs(long repetitionCount, int adaptiveProportion, int window) {
    /** A source that has just the stated entropy fails with a chance of 2 to the minus this, at each sample or window. */
    static final int USUAL_ALARM_BITS = 20;

    static HealthCutoffs of(double entropy, boolean binary, int alarmBits) {
        int window = binary ? 1024 : 512;
        double chance = StrictMath.pow(2, -entropy);
        int critical = IntStream.rangeClosed(0, window)
                .filter(count -> PValues.binomialAbove(count + 1L, window, chance) <= Math.scalb(1.0, -alarmBits))
                .findFirst()
                .orElseThrow();
        return new HealthCutoffs(1 + (long) Math.ceil(alarmBits / entropy), Math.min(window, 1 + critical), window);
    }
}
