package dev.wellspring.stats.battery.doubling;

import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The frequencies of values as floating-point numbers: by their leading zeros, and the next few bits. That looks ever more closely
 * near 0, where the differences of a weakly mixed counter crowd. It is Knuth's frequency test on classes of unequal size.
 */
record LeadingZeros(Neighbours source) implements StretchTest {
    private static final int FRACTION_BITS = 6;
    private static final int MOST_ZEROS = Integer.SIZE - FRACTION_BITS;
    private static final double[] CHANCES = IntStream.range(0, (MOST_ZEROS + 1) << FRACTION_BITS)
            .mapToDouble(cell -> Math.scalb(1.0, -FRACTION_BITS - Math.min(MOST_ZEROS, (cell >> FRACTION_BITS) + 1)))
            .toArray();

    @Override
    public String name() {
        return "leading-zeros(" + source.id() + ")";
    }

    @Override
    public int counters() {
        return CHANCES.length;
    }

    @Override
    public void count(Stretch stretch, long[] counts) {
        int n = source.size(stretch);
        int[] values = source.read(stretch, n);
        for (int i = 0; i < n; i++) {
            int zeros = Math.min(MOST_ZEROS, Integer.numberOfLeadingZeros(values[i]));
            int fraction = values[i] >>> Math.max(0, MOST_ZEROS - 1 - zeros) & ((1 << FRACTION_BITS) - 1);
            counts[zeros << FRACTION_BITS | fraction]++;
        }
    }

    @Override
    public Optional<Evidence> judge(long[] counts) {
        return Evidence.ofClasses(
                counts, CHANCES, () -> "There are too many of some sizes among " + source.description() + ".");
    }
}
