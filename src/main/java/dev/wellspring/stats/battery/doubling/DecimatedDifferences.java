package dev.wellspring.stats.battery.doubling;

import java.util.Optional;

/**
 * Finds a congruential generator whose modulus is a power of two, even if it shows only its top bits. Its every 2^d-th value has a
 * multiplier that is 1 modulo 2^(d+2), so each repeated difference of those clears d + 2 more low bits of the state. That is the
 * potency of Knuth, Seminumerical Algorithms, section 3.2.1.3. What is left of the lowest bits shown is the rounding of the hidden ones.
 */
record DecimatedDifferences(Lane lane) implements StretchTest {
    /** The rounding of so many differences is below 2^ORDER. */
    private static final int ORDER = 14;

    private static final int CHECKED_BITS = 4;
    private static final int TRIALS = 64;

    private static final int HITS = 0;
    private static final int TRIED = 1;

    @Override
    public String name() {
        return "decimated-differences(" + lane.id + ")";
    }

    @Override
    public int counters() {
        return 2;
    }

    @Override
    public void count(Stretch stretch, long[] counts) {
        int stride = Integer.highestOneBit(stretch.size(lane) / (ORDER + 1));
        int[] values = stretch.values(lane, stride * (ORDER + 1));
        for (int first = 0; first < Math.min(TRIALS, stride); first++) {
            int difference = 0;
            for (int k = 0, coefficient = 1; k <= ORDER; k++) {
                difference += coefficient * values[first + k * stride];
                coefficient = -coefficient * (ORDER - k) / (k + 1);
            }
            counts[HITS] += ((difference + (1 << (ORDER - 1))) >>> ORDER & ((1 << CHECKED_BITS) - 1)) == 0 ? 1 : 0;
            counts[TRIED]++;
        }
    }

    @Override
    public Optional<Evidence> judge(long[] counts) {
        return Evidence.ofHits(
                counts[HITS],
                counts[TRIED],
                Math.scalb(1.0, -CHECKED_BITS),
                () -> "At a stride of a power of two, " + lane.description
                        + " follow a polynomial, as those of a congruential generator with a power-of-two modulus do.");
    }
}
