package dev.wellspring.core.math;

/** Comparisons as arithmetic, for outcomes so random that a branch would often be mispredicted. */
public final class Branchless {
    private Branchless() {}

    /** 1 if {@code a < b}, and otherwise 0. Both are finite, and {@code a} is not -0. */
    public static int less(double a, double b) {
        return (int) (Double.doubleToRawLongBits(a - b) >>> 63);
    }
}
