package dev.wellspring.server.platform.encode;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/** Decimal digits, eight at a time in the bytes of a long. Writers may touch up to eight bytes past their end. */
final class Digits {
    static final long ZEROS = 0x3030_3030_3030_3030L;
    static final int EIGHT_DIGITS = 100_000_000;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    /** The digits of each number below 10,000, as {@link #eight} gives them. */
    private static final int[] FOUR_DIGITS = IntStream.range(0, 10_000)
            .map(n -> n / 1000 | n / 100 % 10 << 8 | n / 10 % 10 << 16 | n % 10 << 24)
            .toArray();

    private Digits() {}

    /** The eight digits of n, as values from 0 to 9, the first in the lowest byte. */
    static long eight(long n) {
        int high = (int) (n * 109_951_163 >>> 40);
        return FOUR_DIGITS[high] | (long) FOUR_DIGITS[(int) n - high * 10_000] << Integer.SIZE;
    }

    static void put(long eightBytes, byte[] bytes, int at) {
        LONGS.set(bytes, at, eightBytes);
    }

    static int writeSigned(long value, byte[] bytes, int at) {
        bytes[at] = '-';
        return writeUnsigned(Math.abs(value), bytes, at + (int) (value >>> 63));
    }

    static int writeUnsigned(long value, byte[] bytes, int at) {
        if (value >= 0 && value < EIGHT_DIGITS) {
            long digits = eight(value);
            int leadingZeros = Long.numberOfTrailingZeros(digits | 1L << 56) / 8;
            put((digits | ZEROS) >>> 8 * leadingZeros, bytes, at);
            return at + 8 - leadingZeros;
        }
        long high = (value >>> 1) / (EIGHT_DIGITS / 2);
        int end = writeUnsigned(high, bytes, at);
        put(eight(value - high * EIGHT_DIGITS) | ZEROS, bytes, end);
        return end + 8;
    }
}
