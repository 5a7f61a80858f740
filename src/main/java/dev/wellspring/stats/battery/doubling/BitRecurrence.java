package dev.wellspring.stats.battery.doubling;

import dev.wellspring.stats.battery.ComplexityProfile;
import java.util.Optional;

/**
 * The linear complexity of one bit of each value, by the algorithm of Berlekamp and Massey. Of all sequences of n bits, (2^(2L+1) + 1) / 3
 * have a complexity of at most L, for L up to n / 2: Rueppel, Analysis and Design of Stream Ciphers (1986), chapter 4.
 */
record BitRecurrence(Lane lane, int bit) implements StretchTest {
    private static final int CLASSES = 64;

    /** The sum of the complexities that fell in the last class. */
    private static final int DEGREES = CLASSES;

    @Override
    public String name() {
        return "linear-complexity(" + lane.id + ",bit-" + bit + ")";
    }

    @Override
    public int counters() {
        return CLASSES + 1;
    }

    @Override
    public void count(Stretch stretch, long[] counts) {
        int n = stretch.size(lane) & -Long.SIZE;
        if (n < 2 * CLASSES) {
            return;
        }
        int[] values = stretch.values(lane, n);
        long[] bits = new long[n / Long.SIZE];
        for (int i = 0; i < n; i++) {
            bits[i / Long.SIZE] |= (long) (values[i] >>> bit & 1) << ~i;
        }
        int complexity = ComplexityProfile.complexity(bits, n, () -> {}, jump -> {});
        int shortfall = Math.max(0, Math.min(CLASSES - 1, n / 2 - complexity));
        counts[shortfall]++;
        counts[DEGREES] += shortfall == CLASSES - 1 ? complexity : 0;
    }

    @Override
    public Optional<Evidence> judge(long[] counts) {
        return Evidence.ofShortfalls(
                counts,
                CLASSES,
                shortfall -> Math.scalb(1.0, -2 * shortfall),
                () -> (lane.bit(bit) + " follows a linear recurrence"
                        + (counts[CLASSES - 1] == 0 ? "" : " of degree " + counts[DEGREES] / counts[CLASSES - 1])
                        + "."));
    }
}
