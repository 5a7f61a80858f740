package dev.wellspring.stats.battery.doubling;

import java.util.Optional;

/**
 * The rank over GF(2) of a square matrix of some bits of each value: Marsaglia and Tsay, "Matrices and the structure of random number
 * sequences" (1985). It finds linear relations between different bits, which no one bit shows.
 *
 * @param bits how many of each value's lowest bits are taken
 */
record MatrixRanks(Lane lane, int bits) implements StretchTest {
    private static final int CLASSES = 12;

    /** The chance that the rank falls short by d or more is below this times 2^-(d^2). */
    private static final double TAIL_FACTOR = 3.5;

    @Override
    public String name() {
        return "rank(" + lane.id + ",low-" + bits + ")";
    }

    @Override
    public int counters() {
        return CLASSES;
    }

    @Override
    public void count(Stretch stretch, long[] counts) {
        int size = (int) Math.sqrt((double) stretch.size(lane) * bits) & -Long.SIZE;
        if (size == 0) {
            return;
        }
        int[] values = stretch.values(lane, size * size / bits);
        long[][] rows = new long[size][size / Long.SIZE];
        for (int at = 0; at < size * size; at += bits) {
            rows[at / size][at % size / Long.SIZE] |= (values[at / bits] & ((1L << bits) - 1)) << at;
        }
        counts[Math.min(CLASSES - 1, size - rank(rows))]++;
    }

    private static int rank(long[][] rows) {
        int rank = 0;
        for (int i = 0; i < rows.length; i++) {
            long[] row = rows[i];
            int word = 0;
            while (word < row.length && row[word] == 0) {
                word++;
            }
            if (word < row.length) {
                rank++;
                int pivot = Long.numberOfTrailingZeros(row[word]);
                for (int j = i + 1; j < rows.length; j++) {
                    addIf(rows[j], row, -(rows[j][word] >>> pivot & 1));
                }
            }
        }
        return rank;
    }

    private static void addIf(long[] sum, long[] row, long mask) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] ^= row[i] & mask;
        }
    }

    @Override
    public Optional<Evidence> judge(long[] counts) {
        return Evidence.ofShortfalls(
                counts,
                CLASSES,
                shortfall -> Math.min(1, Math.scalb(TAIL_FACTOR, -shortfall * shortfall)),
                () -> "Matrices of " + (bits == lane.bits ? "" : "the lowest " + bits + " bits of ") + lane.description
                        + " have too low a rank, so those bits obey linear equations over GF(2).");
    }
}
