package dev.wellspring.vector;

import static dev.wellspring.vector.Lanes.COUNT;
import static dev.wellspring.vector.Lanes.LONGS;
import static jdk.incubator.vector.VectorOperators.LSHR;

import jdk.incubator.vector.LongVector;

/** Counting the ones in each place of many words. */
final class BitLanes {
    private static final long BYTE_ONES = 0x0101010101010101L;

    /** So many vectors can be added in counters of eight bits. */
    private static final int RUN = 255;

    private BitLanes() {}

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
