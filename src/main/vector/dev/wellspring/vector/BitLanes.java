package dev.wellspring.vector;

import static dev.wellspring.vector.Lanes.COUNT;
import static dev.wellspring.vector.Lanes.LONGS;
import static jdk.incubator.vector.VectorOperators.LSHR;

import java.util.stream.IntStream;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** Counting the ones in each place of many words. */
final class BitLanes {
    private static final long BYTE_ONES = 0x0101010101010101L;

    /** So many vectors can be added in counters of eight bits. */
    private static final int RUN = 255;

    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED.withShape(Lanes.SHAPE);
    private static final int[] PLACES =
            IntStream.range(0, Integer.SIZE).map(place -> 1 << place).toArray();

    private BitLanes() {}

    static int markRange(int[] values, int count, int first, int span, long[] bits) {
        int longs = count / Long.SIZE;
        for (int i = 0; i < longs; i++) {
            long low = Integer.toUnsignedLong(marks(values, Long.SIZE * i, first, span));
            bits[i] = (long) marks(values, Long.SIZE * i + Integer.SIZE, first, span) << Integer.SIZE | low;
        }
        return longs * Long.SIZE;
    }

    /** Of 32 values. Each lane takes the bit of its place, since JDK 17 has no instruction for the bits of a mask. */
    private static int marks(int[] values, int from, int first, int span) {
        IntVector marks = IntVector.zero(INTS);
        for (int i = 0; i < Integer.SIZE; i += INTS.length()) {
            // With their top bits flipped, unsigned numbers compare as signed ones.
            VectorMask<Integer> inside = IntVector.fromArray(INTS, values, from + i)
                    .sub(first ^ Integer.MIN_VALUE)
                    .compare(VectorOperators.LT, span ^ Integer.MIN_VALUE);
            marks = marks.or(IntVector.zero(INTS).blend(IntVector.fromArray(INTS, PLACES, i), inside));
        }
        return marks.reduceLanes(VectorOperators.OR);
    }

    /** Each pass over a run counts eight places at once, in the bytes of every lane. */
    static int addOnes(long[] words, int count, long[] ones) {
        int whole = count - count % (RUN * COUNT);
        long[] lanes = new long[COUNT];
        for (int from = 0; from < whole; from += RUN * COUNT) {
            for (int shift = 0; shift < Byte.SIZE; shift++) {
                sum(words, from, shift, lanes);
                for (int place = 0; place < Long.SIZE; place += Byte.SIZE) {
                    long total = 0;
                    for (long lane : lanes) {
                        total += lane >>> place & 0xFF;
                    }
                    ones[place + shift] += total;
                }
            }
        }
        return whole;
    }

    private static void sum(long[] words, int from, int shift, long[] lanes) {
        LongVector sum = LongVector.zero(LONGS);
        for (int i = from; i < from + RUN * COUNT; i += COUNT) {
            sum = sum.add(
                    LongVector.fromArray(LONGS, words, i).lanewise(LSHR, shift).and(BYTE_ONES));
        }
        sum.intoArray(lanes, 0);
    }
}
