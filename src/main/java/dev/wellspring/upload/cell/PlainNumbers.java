package dev.wellspring.upload.cell;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.stream.IntStream;

/** Reads the commonest numbers straight from a file's bytes. It gives NaN for any other cell, which is then read as text. */
public final class PlainNumbers {
    /** So many digits fit a double exactly, and so does the power of ten. One division then rounds correctly (Clinger, 1990). */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS = IntStream.rangeClosed(0, EXACT_DIGITS)
            .mapToDouble(i -> Double.parseDouble("1e" + i))
            .toArray();

    private PlainNumbers() {}

    /** {@code mark} is the decimal mark, or 0 where only whole numbers may be read. */
    public static double parse(byte[] bytes, int from, int to, byte mark) {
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
