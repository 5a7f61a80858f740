package dev.wellspring.core.math;

import java.util.function.DoublePredicate;

/** Maps doubles to longs in the same order. Bisecting the longs gives relative precision, even next to 0. */
public final class OrderedBits {
    private OrderedBits() {}

    /** Converts a double's bits to the ordered form, or back: the mapping is its own inverse. */
    public static long flip(long bits) {
        return bits ^ ((bits >> 63) >>> 1);
    }

    /** The least double from {@code low} to {@code high} that meets a condition, which holds from some point on. */
    public static double least(double low, double high, DoublePredicate reached) {
        long below = flip(Double.doubleToRawLongBits(low)) - 1;
        long above = flip(Double.doubleToRawLongBits(high));
        while (below + 1 < above) {
            long middle = below + ((above - below) >>> 1);
            if (reached.test(Double.longBitsToDouble(flip(middle)))) {
                above = middle;
            } else {
                below = middle;
            }
        }
        return Double.longBitsToDouble(flip(above)) + 0.0;
    }
}
