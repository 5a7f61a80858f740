package dev.wellspring.core.math;

/**
 * The shortest linear recurrence of a bit sequence, 64 bits at a time. Massey, "Shift-register synthesis and BCH
 * decoding", IEEE Transactions on Information Theory 15 (1969).
 *
 * @param length the linear complexity L
 * @param connection bit i is c[i] in s[n] = c[1] s[n-1] + ... + c[L] s[n-L]
 */
public record BerlekampMassey(int length, long[] connection) {

    /** Bit i of the sequence is bit i mod 64 of word i / 64. */
    public static BerlekampMassey of(long[] sequence, int bits) {
        int words = bits / 64 + 2;
        long[] current = new long[words];
        long[] previous = new long[words];
        long[] spare = new long[words];
        long[] recent = new long[words];
        current[0] = 1;
        previous[0] = 1;
        int length = 0;
        int gap = 1;
        for (int n = 0; n < bits; n++, gap++) {
            long carry = sequence[n >>> 6] >>> n & 1;
            long discrepancy = 0;
            int used = ((n + 1) >>> 6) + 1;
            for (int i = 0; i < used; i++) {
                long word = recent[i];
                recent[i] = word << 1 | carry;
                carry = word >>> 63;
                discrepancy ^= recent[i] & current[i];
            }
            if ((Long.bitCount(discrepancy) & 1) == 0) {
                continue;
            }
            boolean grows = 2 * length <= n;
            if (grows) {
                System.arraycopy(current, 0, spare, 0, used);
            }
            addShifted(current, previous, gap, used);
            if (grows) {
                long[] free = previous;
                previous = spare;
                spare = free;
                length = n + 1 - length;
                gap = 0;
            }
        }
        return new BerlekampMassey(length, current);
    }

    private static void addShifted(long[] target, long[] source, int shift, int words) {
        long below = 0;
        for (int i = shift >>> 6, j = 0; i < words; i++, j++) {
            target[i] ^= source[j] << shift | below >>> 1 >>> ~shift;
            below = source[j];
        }
    }
}
