package dev.wellspring.vector;

import static dev.wellspring.vector.Lanes.COUNT;
import static dev.wellspring.vector.Lanes.DOUBLES;
import static dev.wellspring.vector.Lanes.LONGS;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/** Making uniforms, and finding those in the tails. */
final class UniformLanes {
    private static final long ONE = Double.doubleToRawLongBits(1);
    private static final long LAST_PLACE = Double.doubleToRawLongBits(0x1p-53);

    private UniformLanes() {}

    /** AVX2 cannot convert a long, so 52 bits are put under the exponent of 1, and the 53rd is added. Each step is exact. */
    static int ofWords(long[] words, int from, double[] values, int to, int count) {
        int whole = Lanes.worthwhile(count);
        for (int i = 0; i < whole; i += COUNT) {
            LongVector word = LongVector.fromArray(LONGS, words, from + i);
            DoubleVector most =
                    word.lanewise(LSHR, 12).or(ONE).reinterpretAsDoubles().sub(1);
            DoubleVector last = LongVector.zero(LONGS)
                    .sub(word.lanewise(LSHR, 11).and(1))
                    .and(LAST_PLACE)
                    .reinterpretAsDoubles();
            most.add(last).intoArray(values, to + i);
        }
        return whole;
    }

    static long farFromHalf(double[] values, int from, double radius) {
        long bits = 0;
        for (int i = 0; i < Long.SIZE; i += COUNT) {
            bits |= DoubleVector.fromArray(DOUBLES, values, from + i)
                            .sub(0.5)
                            .abs()
                            .compare(GT, radius)
                            .toLong()
                    << i;
        }
        return bits;
    }
}
