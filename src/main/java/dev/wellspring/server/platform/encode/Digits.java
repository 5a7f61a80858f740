package dev.wellspring.server.platform.encode;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Decimal digits, eight at a time in the bytes of a long. Writers may touch up to eight bytes past their end. */
final class Digits {
    static final long ZEROS = 0x3030_3030_3030_3030L;
    static final int EIGHT_DIGITS = 100_000_000;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Digits() {}

    /** The eight digits of n, as values from 0 to 9, the first in the lowest byte. Each step divides all lanes at once. */
    static long eight(long n) {
        long high = n * 109_951_163 >>> 40;
        long fours = high | (n - high * 10_000) << 32;
        long hundreds = fours * 10_486 >>> 20 & 0x0000_007F_0000_007FL;
        long twos = hundreds | (fours - hundreds * 100) << 16;
        long tens = twos * 103 >>> 10 & 0x000F_000F_000F_000FL;
        return tens | (twos - tens * 10) << 8;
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
