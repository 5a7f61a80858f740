package dev.wellspring.stats.battery.doubling;

import dev.wellspring.core.generator.SplitMix64;
import dev.wellspring.stats.BucketSort;
import dev.wellspring.stats.PValues;
import java.util.Arrays;
import java.util.Optional;

/**
 * Equal spacings between sorted points, which a lattice has too often: L'Ecuyer and Simard, "On the performance of birthday spacings
 * tests with certain families of random number generators" (2001). The Poisson mean n^3 / 4k is a little above the true one, so only
 * the upper tail is used.
 *
 * @param fromTop whether each coordinate is a value's highest bits, or its lowest
 */
record BirthdaySpacings(Lane lane, int dimension, boolean fromTop) implements StretchTest {
    private static final int MOST_POINTS = 1 << 18;
    private static final int LEAST_POINTS = 1 << 6;

    private static final int OBSERVED = 0;

    /** In sixteenths, rounded up. */
    private static final int EXPECTED = 1;

    @Override
    public String name() {
        return "birthday-spacings(" + lane.id + "," + (fromTop ? "high" : "low") + "," + dimension + "d)";
    }

    @Override
    public int counters() {
        return 2;
    }

    @Override
    public void count(Stretch stretch, long[] counts) {
        int n = Math.min(MOST_POINTS, stretch.size(lane) / dimension);
        if (n < LEAST_POINTS) {
            return;
        }
        // As many cells as leave about one equal spacing to chance.
        int bits = Math.min(lane.bits, (3 * Math.getExponent(n) - 2 + dimension / 2) / dimension);
        int[] values = stretch.values(lane, n * dimension);
        long[] points = new long[n];
        for (int i = 0; i < n; i++) {
            for (int axis = i * dimension; axis < (i + 1) * dimension; axis++) {
                points[i] =
                        points[i] << bits | (values[axis] >>> (fromTop ? lane.bits - bits : 0)) & ((1L << bits) - 1);
            }
        }
        BucketSort.sort(points, new long[n], bits * dimension);
        counts[OBSERVED] += equalSpacings(points, stretch.spare());
        counts[EXPECTED] += (long) Math.ceil(Math.scalb(4.0 * n * n * n, -bits * dimension));
    }

    /** By open addressing, in a table of each spacing's place plus 1. */
    private static int equalSpacings(long[] sorted, int[] table) {
        int size = Math.min(table.length, 4 * Integer.highestOneBit(sorted.length));
        int shift = Long.numberOfLeadingZeros(size - 1L);
        Arrays.fill(table, 0, size, 0);
        int equal = 0;
        for (int i = 0; i < sorted.length - 1; i++) {
            sorted[i] = sorted[i + 1] - sorted[i];
            int slot = (int) (SplitMix64.mix(sorted[i]) >>> shift);
            while (table[slot] != 0 && sorted[table[slot] - 1] != sorted[i]) {
                slot = (slot + 1) & (size - 1);
            }
            equal += table[slot] != 0 ? 1 : 0;
            table[slot] = i + 1;
        }
        return equal;
    }

    @Override
    public Optional<Evidence> judge(long[] counts) {
        return counts[EXPECTED] == 0
                ? Optional.empty()
                : Optional.of(
                        new Evidence(
                                (double) counts[OBSERVED],
                                PValues.poissonAbove(counts[OBSERVED], (double) counts[EXPECTED] / 16),
                                () -> "The " + (fromTop ? "high" : "low") + " bits of " + lane.description + ", taken "
                                        + dimension
                                        + " at a time, lie on a lattice or in clumps: their birthday spacings are too often equal."));
    }
}
