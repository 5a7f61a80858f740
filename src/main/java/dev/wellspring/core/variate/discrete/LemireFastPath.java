package dev.wellspring.core.variate.discrete;

import dev.wellspring.core.generator.Source;
import dev.wellspring.core.math.Unsigned;

/**
 * Fast paths for Lemire's method, in which the high half of word * n is the result if the low half is at least n. A
 * word's lower bits add less than n to the product of its top bits, so the top bits nearly always determine both.
 */
final class LemireFastPath {
    /** For n up to this, the top 31 bits of the words determine every value in 7 blocks out of 8. */
    private static final int SMALL = 1 << 18;

    private LemireFastPath() {}

    /** Integers from {@code min} to {@code min + n - 1}. */
    static Source.Run integers(long min, long n) {
        return (words, from, values, to, count) -> {
            if (n <= SMALL && byTopBits((double) min, (int) n, words, from, values, to, count)) {
                return count;
            }
            int i = 0;
            for (; i < count && !Unsigned.less(words[from + i] * n, n); i++) {
                values[to + i] = (double) (min + Unsigned.multiplyHigh(words[from + i], n));
            }
            return i;
        };
    }

    /** Fisher-Yates swaps among n items, from the last place down. */
    static Source.Run swaps(int n) {
        return (words, from, items, first, count) -> {
            for (int i = 0; i < count; i++) {
                long product = (words[from + i] >>> 32) * (n - i);
                if ((product + (n - i) & 0xFFFF_FFFFL) <= n - i) {
                    return i;
                }
                Selections.swap(items, first + n - 1 - i, first + (int) (product >>> 32));
            }
            return count;
        };
    }

    /**
     * Computes every value from the top bits, and returns whether all are certain to be right. The loop uses only ints
     * and doubles and has no early exit, so C2 vectorises it.
     */
    private static boolean byTopBits(double min, int n, long[] words, int from, double[] values, int to, int count) {
        double step = n * 0x1p-31;
        int leastMargin = Integer.MAX_VALUE;
        for (int i = 0; i < count; i++) {
            int top = (int) (words[from + i] >>> 33);
            values[to + i] = min + Math.floor(top * step);
            leastMargin = Math.min(leastMargin, top * n + n & Integer.MAX_VALUE);
        }
        return leastMargin > n;
    }
}
