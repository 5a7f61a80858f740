package dev.wellspring.upload.cell;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/** Reads the commonest numbers straight from a file's bytes. It gives NaN for any other cell, which is then read as text. */
public final class PlainNumbers {
    /** So many digits fit a double exactly, and so does the power of ten. One division then rounds correctly (Clinger, 1990). */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS = IntStream.rangeClosed(0, EXACT_DIGITS)
            .mapToDouble(i -> Double.parseDouble("1e" + i))
            .toArray();

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101_0101_0101_0101L;

    private PlainNumbers() {}

    /** {@code mark} is the decimal mark, or 0 where only whole numbers may be read. */
    public static double parse(byte[] bytes, int from, int to, byte mark) {
        double value = to > from && to - from <= Long.BYTES && to >= Long.BYTES
                ? parseShort((long) WORDS.get(bytes, to - Long.BYTES), to - from, mark)
                : Double.NaN;
        return Double.isNaN(value) ? parseByDigits(bytes, from, to, mark) : value;
    }

    /**
     * An unsigned number in the top bytes of a word, with all its digits taken at once: Lemire, "Number parsing at a gigabyte per
     * second" (2021).
     */
    private static double parseShort(long word, int length, byte mark) {
        long digits = (word ^ '0' * ONES) & -1L << Byte.SIZE * (Long.BYTES - length);
        long others = (digits + (0x7F - 9) * ONES | digits) & ONES << 7;
        if (others == 0) {
            return (double) valueOfEight(digits);
        }
        int point = Long.numberOfTrailingZeros(others) - 7;
        if (Long.bitCount(others) > 1 || length == 1 || mark == 0 || (byte) (word >>> point) != mark) {
            return Double.NaN;
        }
        long before = (1L << point) - 1;
        long withoutPoint = (digits & before) << Byte.SIZE | digits & ~before << Byte.SIZE;
        return (double) valueOfEight(withoutPoint) / POWERS[Long.BYTES - 1 - point / Byte.SIZE];
    }

    /** Each byte holds a digit, and the lowest holds the first. Neighbours are joined into pairs, fours and the whole. */
    private static long valueOfEight(long digits) {
        long pairs = (10 * digits + (digits >>> 8)) & 0x00FF_00FF_00FF_00FFL;
        long fours = (100 * pairs + (pairs >>> 16)) & 0x0000_FFFF_0000_FFFFL;
        return (10_000 * fours + (fours >>> 32)) & 0xFFFF_FFFFL;
    }

    private static double parseByDigits(byte[] bytes, int from, int to, byte mark) {
        boolean negative = from < to && bytes[from] == '-';
        long digits = 0;
        int count = 0;
        int point = -1;
        for (int i = negative ? from + 1 : from; i < to; i++) {
            int digit = bytes[i] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = 10 * digits + digit;
                count++;
            } else if (bytes[i] == mark && point < 0 && mark != 0) {
                point = count;
            } else {
                return mark == '.' && count > 0 && (bytes[i] == 'e' || bytes[i] == 'E')
                        ? parseLong(bytes, from, to)
                        : Double.NaN;
            }
        }
        if (count == 0 || count > EXACT_DIGITS) {
            return mark == '.' && point >= 0 && count > 0 ? parseLong(bytes, from, to) : Double.NaN;
        }
        double size = point < 0 ? (double) digits : (double) digits / POWERS[count - point];
        return negative ? -size : size;
    }

    /** Numbers with many digits or an exponent. */
    private static double parseLong(byte[] bytes, int from, int to) {
        if (bytes[to - 1] < '0' || bytes[to - 1] > '9') {
            return Double.NaN;
        }
        try {
            double value = JavaDoubleParser.parseDouble(bytes, from, to - from);
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException otherText) {
            return Double.NaN;
        }
    }
}
