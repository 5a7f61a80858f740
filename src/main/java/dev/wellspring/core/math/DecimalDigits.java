package dev.wellspring.core.math;

/**
 * The 17 digits of the shortest decimal of each of a row of doubles, as {@link Kernels#decimals} finds them.
 *
 * @param heads the first digit, plus {@link #LOWERED} if its exponent is one less than {@link #greatestExponent}; 0 where the digits
 *     were not found
 * @param middles the next eight digits, a byte each, with the first of them in the lowest
 * @param lasts the last eight, in the same way
 */
public record DecimalDigits(long[] heads, long[] middles, long[] lasts) {
    /** The most values in a row. */
    public static final int ROW = 256;

    public static final int LOWERED = 16;

    public DecimalDigits() {
        this(new long[ROW], new long[ROW], new long[ROW]);
    }

    /** The decimal exponent of the first digit of a normal double with this biased binary exponent is this, or one less. */
    public static int greatestExponent(int biased) {
        // The factor is log10(2) times 2^22.
        return ((biased - 1075) * 1_262_611 >> 22) + 16;
    }
}
