package dev.wellspring.core.math;

import static java.math.BigInteger.ONE;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** Longs read as unsigned 64-bit integers. */
public final class Unsigned {
    public static final BigInteger TWO_TO_64 = ONE.shiftLeft(64);

    /** An intrinsic from JDK 18 on. A constant handle costs nothing once compiled. */
    private static final MethodHandle MULTIPLY_HIGH = findMultiplyHigh();

    private Unsigned() {}

    /** The upper half of the 128-bit product. */
    public static long multiplyHigh(long a, long b) {
        try {
            return (long) MULTIPLY_HIGH.invokeExact(a, b);
        } catch (Throwable e) {
            throw new IllegalStateException(e);
        }
    }

    public static boolean less(long a, long b) {
        return a + Long.MIN_VALUE < b + Long.MIN_VALUE;
    }

    /** The carry out of {@code a + b}, without a branch. */
    public static long carry(long a, long b) {
        return ((a & b) | ((a | b) & ~(a + b))) >>> 63;
    }

    /** The nearest double. */
    public static double toDouble(long value) {
        return value >= 0 ? (double) value : 2 * (double) (value >>> 1 | value & 1);
    }

    public static BigInteger toBig(long value) {
        BigInteger signed = BigInteger.valueOf(value);
        return value >= 0 ? signed : signed.add(TWO_TO_64);
    }

    public static BigInteger toBig(long high, long low) {
        return toBig(high).shiftLeft(64).or(toBig(low));
    }

    public static List<BigInteger> toBig(long[] values) {
        return Arrays.stream(values).mapToObj(Unsigned::toBig).toList();
    }

    public static long[] toLongs(List<BigInteger> values) {
        return values.stream().mapToLong(BigInteger::longValue).toArray();
    }

    static long multiplyHighFromSigned(long a, long b) {
        return Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
    }

    private static MethodHandle findMultiplyHigh() {
        MethodType type = MethodType.methodType(long.class, long.class, long.class);
        try {
            return Runtime.version().feature() >= 18
                    ? MethodHandles.lookup().findStatic(Math.class, "unsignedMultiplyHigh", type)
                    : MethodHandles.lookup().findStatic(Unsigned.class, "multiplyHighFromSigned", type);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
