package dev.wellspring.vector;

import static dev.wellspring.vector.Lanes.COUNT;
import static dev.wellspring.vector.Lanes.DOUBLES;
import static dev.wellspring.vector.Lanes.LONGS;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;

import dev.wellspring.core.math.DecimalDigits;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;

/**
 * The shortest decimals of doubles from 2^-32 to 2^26, chosen as in Giulietti, "The Schubfach way to render doubles" (2020). A lane
 * has no product of 128 bits, so a value is scaled in floating point, where a fused multiply-add gives what the product lost. The
 * last digit is then known to within 1e-7, and a choice that is closer than {@link #MARGIN} is left to the exact method.
 */
final class DecimalLanes {
    private static final double MARGIN = 1e-6;
    private static final double EIGHT_DIGITS = 1e8;

    /** Adding this rounds a small double to an integer, and leaves that integer in the low bits. */
    private static final double ROUNDER = 0x1.8p52;

    private static final long EXPONENT_MASK = 0x7FFL << 52;

    /** For each biased exponent, the power of ten that gives a value 8 or 9 digits before its point. It is exact, or else NaN. */
    private static final double[] SCALES = IntStream.range(0, 1 << 11)
            .mapToDouble(biased -> biased < 1023 - 32 || biased >= 1023 + 26
                    ? Double.NaN
                    : Double.parseDouble("1e" + (8 - DecimalDigits.greatestExponent(biased))))
            .toArray();

    private static final ThreadLocal<double[][]> ROWS = ThreadLocal.withInitial(() -> new double[4][DecimalDigits.ROW]);

    private DecimalLanes() {}

    static int find(double[] values, int from, int count, DecimalDigits digits) {
        int whole = Lanes.worthwhile(count);
        if (whole > 0) {
            double[][] rows = ROWS.get();
            double[] high = rows[0];
            double[] low = rows[1];
            double[] halfWidths = rows[2];
            double[] units = rows[3];
            lookUpScales(values, from, whole, high);
            scale(values, from, whole, high, low, halfWidths, units);
            round(whole, low, halfWidths, units);
            split(whole, high, low, units, digits.heads());
            spell(whole, high, digits.middles());
            spell(whole, low, digits.lasts());
        }
        return whole;
    }

    /** A power of two is nearer to its lower neighbour than to its upper one, so it is left to the exact method. */
    private static void lookUpScales(double[] values, int from, int count, double[] scales) {
        for (int i = 0; i < count; i++) {
            long bits = Double.doubleToRawLongBits(values[from + i]);
            scales[i] = bits << 12 == 0 ? Double.NaN : SCALES[(int) (bits >>> 52) & 0x7FF];
        }
    }

    /**
     * Scales each value to 17 digits, as high 10^8 + low with a whole high, and its rounding interval with it. {@code high} comes
     * with the scales. A value that they would give only 16 digits is scaled by 10 more, and is rounded in units of 10.
     */
    private static void scale(
            double[] values, int from, int count, double[] high, double[] low, double[] halfWidths, double[] units) {
        for (int i = 0; i < count; i += COUNT) {
            DoubleVector size =
                    DoubleVector.fromArray(DOUBLES, values, from + i).abs();
            DoubleVector least = DoubleVector.fromArray(DOUBLES, high, i);
            DoubleVector unit =
                    DoubleVector.broadcast(DOUBLES, 1).blend(10, size.mul(least).compare(LT, EIGHT_DIGITS));
            DoubleVector scale = least.mul(unit);
            DoubleVector whole = rint(size.mul(scale));
            whole.intoArray(high, i);
            size.fma(scale, whole.neg()).mul(EIGHT_DIGITS).intoArray(low, i);
            DoubleVector powerOfTwo =
                    size.reinterpretAsLongs().and(EXPONENT_MASK).reinterpretAsDoubles();
            powerOfTwo.mul(scale).mul(0x1p-53 * EIGHT_DIGITS).intoArray(halfWidths, i);
            unit.intoArray(units, i);
        }
    }

    /** Rounds to ten units if that stays in the interval, and else to one. A choice that is too close gives NaN. */
    private static void round(int count, double[] low, double[] halfWidths, double[] units) {
        for (int i = 0; i < count; i += COUNT) {
            DoubleVector exact = DoubleVector.fromArray(DOUBLES, low, i);
            DoubleVector unit = DoubleVector.fromArray(DOUBLES, units, i);
            DoubleVector inUnits = exact.div(unit);
            DoubleVector nearest = rint(inUnits);
            DoubleVector shorter = rint(inUnits.mul(0.1)).mul(10);
            DoubleVector outside =
                    exact.sub(shorter.mul(unit)).abs().sub(DoubleVector.fromArray(DOUBLES, halfWidths, i));
            VectorMask<Double> close = outside.abs()
                    .compare(LT, MARGIN)
                    .or(inUnits.sub(nearest).abs().compare(GT, 0.5 - MARGIN));
            nearest.blend(shorter, outside.compare(LT, 0))
                    .mul(unit)
                    .blend(Double.NaN, close)
                    .intoArray(low, i);
        }
    }

    /** Borrows from high where low is negative, and takes the first digit from high. Eight digits are then left in each. */
    private static void split(int count, double[] high, double[] low, double[] units, long[] heads) {
        for (int i = 0; i < count; i += COUNT) {
            DoubleVector rest = DoubleVector.fromArray(DOUBLES, low, i);
            DoubleVector borrow = quotient(rest, EIGHT_DIGITS);
            rest.sub(borrow.mul(EIGHT_DIGITS)).intoArray(low, i);
            DoubleVector nine = DoubleVector.fromArray(DOUBLES, high, i).add(borrow);
            DoubleVector first = quotient(nine, EIGHT_DIGITS);
            nine.sub(first.mul(EIGHT_DIGITS)).intoArray(high, i);
            // A unit of 10 lowers the exponent. A first digit that is not from 1 to 9, such as NaN, leaves a head of 0.
            DoubleVector lowered =
                    DoubleVector.fromArray(DOUBLES, units, i).sub(1).mul(DecimalDigits.LOWERED / 9.0);
            DoubleVector.zero(DOUBLES)
                    .blend(first.add(lowered), first.sub(5).abs().compare(LT, 4.5))
                    .add(ROUNDER)
                    .reinterpretAsLongs()
                    .and(0xFF)
                    .intoArray(heads, i);
        }
    }

    /** Halves each number's eight digits three times, in lanes of 64, 32 and 16 bits, until each has a byte. */
    private static void spell(int count, double[] numbers, long[] digits) {
        for (int i = 0; i < count; i += COUNT) {
            DoubleVector eight = DoubleVector.fromArray(DOUBLES, numbers, i);
            DoubleVector four = quotient(eight, 1e4);
            LongVector last = eight.sub(four.mul(1e4)).add(ROUNDER).reinterpretAsLongs();
            four.add(ROUNDER)
                    .reinterpretAsLongs()
                    .and(0xFFFF)
                    .or(last.lanewise(LSHL, 32))
                    .intoArray(digits, i);
        }
        for (int i = 0; i < count; i += COUNT) {
            IntVector fours = LongVector.fromArray(LONGS, digits, i).reinterpretAsInts();
            IntVector hundreds = fours.mul(5243).lanewise(LSHR, 19);
            ShortVector pairs =
                    hundreds.or(fours.sub(hundreds.mul(100)).lanewise(LSHL, 16)).reinterpretAsShorts();
            ShortVector tens = pairs.mul((short) 103).lanewise(LSHR, 10);
            tens.or(pairs.sub(tens.mul((short) 10)).lanewise(LSHL, 8))
                    .reinterpretAsLongs()
                    .intoArray(digits, i);
        }
    }

    /** Of a whole number, rounded down. The offset puts every quotient clear of a tie. */
    private static DoubleVector quotient(DoubleVector whole, double divisor) {
        return rint(whole.sub((divisor - 1) / 2).mul(1 / divisor));
    }

    private static DoubleVector rint(DoubleVector x) {
        return x.add(ROUNDER).sub(ROUNDER);
    }
}
