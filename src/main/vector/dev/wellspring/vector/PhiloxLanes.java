package dev.wellspring.vector;

import static dev.wellspring.vector.Lanes.COUNT;
import static dev.wellspring.vector.Lanes.LONGS;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.util.Arrays;
import jdk.incubator.vector.LongVector;

/**
 * Philox with a block in each lane. A row holds one word of many blocks, and half a round is a pass over two rows. That keeps
 * many products in flight, and is twice as fast as carrying each block through its rounds in registers.
 */
final class PhiloxLanes {
    private static final int ROW = 256;

    /** Fewer blocks are left to the scalar loop, so that small requests never wait for this one to be compiled. */
    private static final int FEWEST = 32;

    private static final long LOW_HALF = 0xFFFF_FFFFL;
    private static final ThreadLocal<long[][]> ROWS = ThreadLocal.withInitial(() -> new long[4][ROW]);

    private PhiloxLanes() {}

    static int blocks(long[] counter, long[] multipliers, long[] keys, long[] outputs, int at, int blocks) {
        int done = 0;
        while (blocks - done >= FEWEST) {
            int count = LONGS.loopBound(Math.min(ROW, blocks - done));
            long[][] rows = ROWS.get();
            countFrom(counter[0] + done, rows[0], count);
            for (int word = 1; word < 4; word++) {
                Arrays.fill(rows[word], 0, count, counter[word]);
            }
            // A round leaves each word in the row after its last, so the rows change roles and nothing is moved.
            int rounds = keys.length / 2;
            for (int round = 0; round < rounds; round++) {
                halfRound(rows[round % 4], rows[(round + 3) % 4], multipliers[0], keys[2 * round + 1], count);
                halfRound(rows[(round + 2) % 4], rows[(round + 1) % 4], multipliers[1], keys[2 * round], count);
            }
            weave(
                    rows[rounds % 4],
                    rows[(rounds + 1) % 4],
                    rows[(rounds + 2) % 4],
                    rows[(rounds + 3) % 4],
                    outputs,
                    at + 4 * done,
                    count);
            done += count;
        }
        return done;
    }

    private static void countFrom(long first, long[] row, int count) {
        LongVector steps = LongVector.zero(LONGS).addIndex(1);
        for (int i = 0; i < count; i += COUNT) {
            steps.add(first + i).intoArray(row, i);
        }
    }

    /** Replaces x by the low word of its product, and mixes the high word and the key into y. */
    private static void halfRound(long[] x, long[] y, long multiplier, long key, int count) {
        for (int i = 0; i < count; i += COUNT) {
            LongVector word = LongVector.fromArray(LONGS, x, i);
            word.mul(multiplier).intoArray(x, i);
            multiplyHigh(word, LongVector.broadcast(LONGS, multiplier))
                    .lanewise(XOR, key)
                    .lanewise(XOR, LongVector.fromArray(LONGS, y, i))
                    .intoArray(y, i);
        }
    }

    /** Unsigned, from four products of halves. Warren, Hacker's Delight, 8-2. */
    private static LongVector multiplyHigh(LongVector a, LongVector b) {
        LongVector aLow = a.and(LOW_HALF);
        LongVector aHigh = a.lanewise(LSHR, 32);
        LongVector bLow = b.and(LOW_HALF);
        LongVector bHigh = b.lanewise(LSHR, 32);
        LongVector first = aHigh.mul(bLow).add(aLow.mul(bLow).lanewise(LSHR, 32));
        LongVector second = aLow.mul(bHigh).add(first.and(LOW_HALF));
        return aHigh.mul(bHigh).add(first.lanewise(LSHR, 32)).add(second.lanewise(LSHR, 32));
    }

    /** Scalar moves are quicker here than shuffles. */
    private static void weave(long[] x0, long[] x1, long[] x2, long[] x3, long[] outputs, int at, int count) {
        for (int i = 0; i < count; i++) {
            outputs[at + 4 * i] = x0[i];
            outputs[at + 4 * i + 1] = x1[i];
            outputs[at + 4 * i + 2] = x2[i];
            outputs[at + 4 * i + 3] = x3[i];
        }
    }
}
