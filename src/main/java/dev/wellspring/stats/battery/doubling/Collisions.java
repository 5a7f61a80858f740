package dev.wellspring.stats.battery.doubling;

import dev.wellspring.stats.PValues;
import java.util.Optional;

/**
 * How many 32-bit values repeat an earlier one: Knuth, Seminumerical Algorithms, section 3.3.2 I. The count varies less than a
 * Poisson variable of its mean, so both tails err on the safe side.
 */
record Collisions(Neighbours source) implements StretchTest {
    private static final double CELLS = 0x1p32;

    /** Values are parted by so many top bits, and the rest index a map of bits that fits the second-level cache. */
    private static final int BUCKET_BITS = 10;

    /** The expected count is kept in whole units of this, so that it adds up exactly in any order. */
    private static final double UNIT = 0x1p-24;

    private static final int OBSERVED = 0;
    private static final int EXPECTED = 1;

    @Override
    public String name() {
        return "collisions(" + source.id() + ")";
    }

    @Override
    public int counters() {
        return 2;
    }

    @Override
    public void count(Stretch stretch, long[] counts) {
        int n = source.size(stretch);
        counts[OBSERVED] += repeats(source.read(stretch, n), n, stretch.spare());
        counts[EXPECTED] += (long) Math.ceil((n + CELLS * StrictMath.expm1(n * StrictMath.log1p(-1 / CELLS))) / UNIT);
    }

    private static int repeats(int[] values, int n, int[] parted) {
        int[] ends = new int[1 << BUCKET_BITS];
        for (int i = 0; i < n; i++) {
            ends[values[i] >>> -BUCKET_BITS]++;
        }
        for (int bucket = 0, start = 0; bucket < ends.length; bucket++) {
            start += ends[bucket];
            ends[bucket] = start - ends[bucket];
        }
        for (int i = 0; i < n; i++) {
            parted[ends[values[i] >>> -BUCKET_BITS]++] = values[i];
        }
        long[] seen = new long[1 << (Integer.SIZE - BUCKET_BITS - 6)];
        int repeats = 0;
        for (int bucket = 0, from = 0; bucket < ends.length; from = ends[bucket++]) {
            for (int i = from; i < ends[bucket]; i++) {
                int slot = parted[i] >>> 6 & (seen.length - 1);
                repeats += (int) (seen[slot] >>> parted[i]) & 1;
                seen[slot] |= 1L << parted[i];
            }
            for (int i = from; i < ends[bucket]; i++) {
                seen[parted[i] >>> 6 & (seen.length - 1)] = 0;
            }
        }
        return repeats;
    }

    @Override
    public Optional<Evidence> judge(long[] counts) {
        double expected = (double) counts[EXPECTED] * UNIT;
        long observed = counts[OBSERVED];
        return expected == 0
                ? Optional.empty()
                : Optional.of(new Evidence(
                        (double) observed,
                        PValues.poisson(observed, expected),
                        () -> "There are " + observed + " repeats among " + source.description()
                                + ", where chance would give about " + Math.round(expected) + ". "
                                + ((double) observed < expected
                                        ? "A generator with as few states as outputs cannot repeat."
                                        : source.lag() > 0
                                                ? "That is the mark of a counter that is mixed too little."
                                                : "Some values are likelier than others.")));
    }
}
