package dev.wellspring.server.platform.encode;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;

import dev.wellspring.core.math.DecimalDigits;
import dev.wellspring.core.math.Kernels;
import dev.wellspring.core.math.Unsigned;
import java.math.BigInteger;

/**
 * The shortest decimal that reads back as a given double, written straight into bytes. Giulietti, "The Schubfach way to
 * render doubles" (2020). Random digits make branches unpredictable, so choices are made with masks.
 */
final class ShortestDecimal {
    private static final int LEAST_POWER = -292;
    private static final int GREATEST_POWER = 324;
    private static final long SIXTEEN_DIGITS = 10_000_000_000_000_000L;

    private static final long TOO_CLOSE = -1;
    private static final int EXPONENT_BITS = 6;

    /** "0.000000", first byte lowest. */
    private static final long ZERO_POINT = 0x3030_3030_3030_2E30L;

    /** The top 128 bits of each power of ten, rounded up: the high word, then the low. */
    private static final long[] POWERS = powers();

    private static final ThreadLocal<DecimalDigits> DIGITS = ThreadLocal.withInitial(DecimalDigits::new);

    private ShortestDecimal() {}

    /** Writes a finite value and returns the end. It may touch 40 bytes. */
    static int write(double value, byte[] bytes, int start) {
        long bits = Double.doubleToRawLongBits(value);
        bytes[start] = '-';
        int at = start + (int) (bits >>> 63);
        long fraction = bits & (1L << 52) - 1;
        int biased = (int) (bits >>> 52) & 0x7FF;
        if (biased == 0 && fraction == 0) {
            Digits.put(ZERO_POINT, bytes, at);
            return at + 3;
        }
        int q = Math.max(biased, 1) - 1075;
        int closerBelow = fraction == 0 && biased > 1 ? 1 : 0;
        int k = (q * 1_262_611 - closerBelow * 524_031) >> 22;
        long digits = shortest(biased == 0 ? fraction : fraction | 1L << 52, q, k, closerBelow);
        while (digits < SIXTEEN_DIGITS / 10) {
            digits *= 10;
            k--;
        }
        long short16 = (digits - SIXTEEN_DIGITS) >> 63;
        return layOut(digits + (9 * digits & short16), k + 16 + (int) short16, bytes, at);
    }

    /** Writes finite values, each followed by the separator, and returns the end. */
    static int writeAll(double[] values, int from, int to, byte separator, byte[] bytes, int start) {
        DecimalDigits digits = DIGITS.get();
        int at = start;
        for (int first = from; first < to; first += DecimalDigits.ROW) {
            int count = Math.min(DecimalDigits.ROW, to - first);
            int found = Kernels.CHOSEN.decimals(values, first, count, digits);
            at = writeFound(values, first, found, digits, separator, bytes, at);
            at = findAndWrite(values, first + found, first + count, digits.heads(), separator, bytes, at);
        }
        return at;
    }

    private static int writeFound(
            double[] values, int from, int count, DecimalDigits digits, byte separator, byte[] bytes, int start) {
        long[] heads = digits.heads();
        long[] middles = digits.middles();
        long[] lasts = digits.lasts();
        int at = start;
        for (int i = 0; i < count; i++) {
            int head = (int) heads[i];
            if (head == 0) {
                at = write(values[from + i], bytes, at);
            } else {
                long bits = Double.doubleToRawLongBits(values[from + i]);
                int exponent = DecimalDigits.greatestExponent((int) (bits >>> 52) & 0x7FF) - (head >>> 4);
                bytes[at] = '-';
                at = layOut(head & 15, middles[i], lasts[i], exponent, bytes, at + (int) (bits >>> 63));
            }
            bytes[at++] = separator;
        }
        return at;
    }

    /**
     * The scalar path. All the digits are found before any is laid out, since two short chains of dependent steps overlap better in
     * the processor than one long one.
     *
     * @param decimals room for a long for each value
     */
    private static int findAndWrite(
            double[] values, int from, int to, long[] decimals, byte separator, byte[] bytes, int start) {
        for (int i = from; i < to; i++) {
            decimals[i - from] = ofModerateSize(Double.doubleToRawLongBits(values[i]));
        }
        int at = start;
        for (int i = from; i < to; i++) {
            long decimal = decimals[i - from];
            if (decimal == TOO_CLOSE) {
                at = write(values[i], bytes, at);
            } else {
                bytes[at] = '-';
                at += (int) (Double.doubleToRawLongBits(values[i]) >>> 63);
                at = layOut(decimal >>> EXPONENT_BITS, (int) decimal << -EXPONENT_BITS >> -EXPONENT_BITS, bytes, at);
            }
            bytes[at++] = separator;
        }
        return at;
    }

    /**
     * From 2^-32 to 2^52 the power of ten is exact in one word, so one product is enough. Returns 17 digits above the signed
     * exponent of the first, or {@link #TOO_CLOSE} for a value that needs the general method.
     */
    private static long ofModerateSize(long bits) {
        int q = ((int) (bits >>> 52) & 0x7FF) - 1075;
        if (q < -52 - 32 || q >= 0 || bits << 12 == 0) {
            return TOO_CLOSE;
        }
        int k = q * 1_262_611 >> 22;
        int shift = q + (-k * 1_741_647 >> 19) + 1;
        long power = POWERS[2 * (-k - LEAST_POWER)];
        long x = 4 * (bits & (1L << 52) - 1 | 1L << 52) << shift;
        long digits = choose(Unsigned.multiplyHigh(power, x), power * x, power >>> (6 - shift));
        long short16 = (digits - SIXTEEN_DIGITS) >> 63;
        long exponent = (k + 16 + short16) & (1 << EXPONENT_BITS) - 1;
        return digits == TOO_CLOSE ? TOO_CLOSE : (digits + (9 * digits & short16)) << EXPONENT_BITS | exponent;
    }

    /** The digits d for which d 10^k is the shortest, then nearest, decimal in the rounding interval of c 2^q. */
    private static long shortest(long c, int q, int k, int closerBelow) {
        long high = POWERS[2 * (-k - LEAST_POWER)];
        long low = POWERS[2 * (-k - LEAST_POWER) + 1];
        int shift = q + (-k * 1_741_647 >> 19) + 1;
        long digits = closerBelow == 0 ? byOneProduct(4 * c << shift, high, low, shift) : TOO_CLOSE;
        return digits == TOO_CLOSE ? byInterval(c, high, low, shift, closerBelow) : digits;
    }

    /**
     * The usual case. It scales only the value, keeps 59 bits of its fraction, and compares the distances to the
     * multiples of 10 on either side with the interval's half-width. A comparison near a tie is left to the exact method.
     */
    private static long byOneProduct(long x, long high, long low, int shift) {
        long carried = Unsigned.multiplyHigh(low, x);
        long product = high * x;
        long quarters = Unsigned.multiplyHigh(high, x) + Unsigned.carry(product, carried);
        return choose(quarters, product + carried, high >>> (6 - shift));
    }

    /** The scaled value is so many whole quarters, and {@code rest} 2^-64 of another. The half-width has 59 bits of fraction. */
    private static long choose(long quarters, long rest, long halfWidth) {
        long down = quarters >>> 2;
        long tens = down / 10 * 10;
        long fraction = (quarters & 3) << 57 | rest >>> 7;
        long aboveTens = (down - tens) << 59 | fraction;
        // Each is negative where that choice holds.
        long roundDownToTens = aboveTens - halfWidth;
        long roundUpToTens = (10L << 59) - aboveTens - halfWidth;
        long roundUp = (1L << 58) - fraction;
        if (isNearTie(roundDownToTens) || isNearTie(roundUpToTens) || isNearTie(roundUp)) {
            return TOO_CLOSE;
        }
        long nearest = down + (roundUp >>> 63);
        long shorter = tens + (10 & (roundUpToTens >> 63));
        long takesShorter = (roundDownToTens | roundUpToTens) >> 63;
        return nearest + ((shorter - nearest) & takesShorter);
    }

    /**
     * Whether a comparison is too close to trust. Truncating the fraction and the half-width changes it by at most 3.
     */
    private static boolean isNearTie(long difference) {
        return (difference + 8) >>> 4 == 0;
    }

    /** Scales both ends of the interval too, and is exact. */
    private static long byInterval(long c, long high, long low, int shift, int closerBelow) {
        long lower = scale(high, low, (4 * c - 2 + closerBelow) << shift) + (c & 1);
        long exact = scale(high, low, 4 * c << shift);
        long upper = scale(high, low, (4 * c + 2) << shift) - (c & 1);
        long down = exact >>> 2;
        long nearest = (exact + 1 + (down & 1)) >>> 2;
        // Where the nearest lies outside the interval, its neighbour lies inside.
        nearest += ((4 * nearest - lower) >>> 63) - ((upper - 4 * nearest) >>> 63);
        // The interval is narrower than 10, so it holds at most one multiple of 10, which is then shorter.
        long tens = upper / 40 * 10;
        long outside = (4 * tens - lower) >> 63;
        return tens + ((nearest - tens) & outside);
    }

    /** The top 64 bits of a 128-bit power times x, rounded to odd. */
    private static long scale(long high, long low, long x) {
        long carried = Unsigned.multiplyHigh(low, x);
        long product = high * x;
        long lost = (product + carried) >>> 1;
        return (Unsigned.multiplyHigh(high, x) + Unsigned.carry(product, carried)) | -lost >>> 63;
    }

    /** Lays out 17 digits whose first has the given exponent. Exponents from -4 to 15 are written out in full. */
    private static int layOut(long digits, int exponent, byte[] bytes, int at) {
        long firstNine = digits / Digits.EIGHT_DIGITS;
        long first = firstNine * 1_441_151_881 >>> 57;
        long middle = Digits.eight(firstNine - first * Digits.EIGHT_DIGITS);
        long last = Digits.eight(digits - firstNine * Digits.EIGHT_DIGITS);
        return layOut((int) first, middle, last, exponent, bytes, at);
    }

    private static int layOut(int first, long middle, long last, int exponent, byte[] bytes, int at) {
        int length = last != 0 ? 17 - Long.numberOfLeadingZeros(last) / 8 : 9 - Long.numberOfLeadingZeros(middle) / 8;
        boolean belowOne = exponent < 0 && exponent >= -4;
        int from = belowOne ? at + 1 - exponent : at + 1;
        Digits.put(ZERO_POINT, bytes, at);
        bytes[from] = (byte) ('0' + first);
        Digits.put(middle | Digits.ZEROS, bytes, from + 1);
        Digits.put(last | Digits.ZEROS, bytes, from + 9);
        return belowOne ? from + length : placePoint(length, exponent, bytes, at);
    }

    /** The digits stand one byte to the right of {@code at}. */
    private static int placePoint(int length, int exponent, byte[] bytes, int at) {
        boolean plain = exponent >= 0 && exponent < 16;
        int whole = plain ? exponent + 1 : 1;
        for (int i = 0; i < whole; i++) {
            bytes[at + i] = bytes[at + i + 1];
        }
        bytes[at + whole] = '.';
        if (plain) {
            return at + 1 + Math.max(length, whole + 1);
        }
        int end = length == 1 ? at + 1 : at + 1 + length;
        bytes[end] = 'e';
        return Digits.writeSigned(exponent, bytes, end + 1);
    }

    private static long[] powers() {
        long[] powers = new long[2 * (GREATEST_POWER - LEAST_POWER + 1)];
        for (int power = LEAST_POWER; power <= GREATEST_POWER; power++) {
            int shift = 127 - (power * 1_741_647 >> 19);
            BigInteger numerator = TEN.pow(Math.max(power, 0)).shiftLeft(Math.max(shift, 0));
            BigInteger denominator = TEN.pow(Math.max(-power, 0)).shiftLeft(Math.max(-shift, 0));
            BigInteger top = numerator.add(denominator).subtract(ONE).divide(denominator);
            powers[2 * (power - LEAST_POWER)] = top.shiftRight(64).longValue();
            powers[2 * (power - LEAST_POWER) + 1] = top.longValue();
        }
        return powers;
    }
}
