package dev.wellspring.stats.battery;

import java.util.function.IntConsumer;

/** The shortest linear recurrence of a sequence of bits: Massey, "Shift-register synthesis and BCH decoding" (1969). */
public final class ComplexityProfile {
    private ComplexityProfile() {}

    /**
     * Berlekamp and Massey's algorithm on the products of the sequence with the two polynomials, whose bits are the
     * discrepancies themselves. No polynomial is kept, and a step without a discrepancy costs nothing.
     *
     * @param bits packed with the first in the highest place
     * @param watcher is run between steps, and may throw to end the work
     * @param sizes is given the size of each jump in the complexity
     */
    public static int complexity(long[] bits, int n, Runnable watcher, IntConsumer sizes) {
        // A long of zeros in front stands for the places before the first.
        long[] current = new long[bits.length + 2];
        System.arraycopy(bits, 0, current, 1, bits.length);
        long[] previous = current.clone();
        long[] spare = current.clone();
        int end = n / Long.SIZE + 2;
        int length = 0;
        int lastJump = -1;
        for (int i = 0; i < n; i++) {
            int word = i / Long.SIZE + 1;
            if (current[word] << i >= 0) {
                continue;
            }
            watcher.run();
            boolean jumps = 2 * length <= i;
            addDelayed(current, previous, i - lastJump, jumps ? spare : current, word, end);
            if (jumps) {
                long[] free = previous;
                previous = current;
                current = spare;
                spare = free;
                sizes.accept(i + 1 - 2 * length);
                length = i + 1 - length;
                lastJump = i;
            }
        }
        return length;
    }

    private static void addDelayed(long[] current, long[] previous, int delay, long[] sum, int from, int to) {
        int back = delay / Long.SIZE;
        long before = from - back > 0 ? previous[from - back - 1] : 0;
        for (int word = from; word < to; word++) {
            long source = previous[word - back];
            sum[word] = current[word] ^ (source >>> delay) ^ ((before << 1) << ~delay);
            before = source;
        }
    }
}
