package dev.wellspring.vector;

import static dev.wellspring.vector.Lanes.COUNT;
import static dev.wellspring.vector.Lanes.LONGS;
import static jdk.incubator.vector.VectorOperators.LSHL;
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

    /** AVX-512 has an instruction for the low word of a product. AVX2 would take three products for it. */
    private static final boolean HAS_LOW_PRODUCT = COUNT >= 8;

    private static final long LOW_HALF = 0xFFFF_FFFFL;
    private static final ThreadLocal<long[][]> ROWS = ThreadLocal.withInitial(() -> new long[4][ROW]);

    private PhiloxLanes() {}

    static int blocks(long[] shared, long[] multipliers, long[] keys, long[] outputs, int at, int blocks) {
        int done = 0;
        while (blocks - done >= FEWEST) {
            int count = LONGS.loopBound(Math.min(ROW, blocks - done));
            long[][] rows = ROWS.get();
            countFrom(shared[0] + done, rows[0], count);
            firstTwoRounds(rows, shared, multipliers, count);
            // A round leaves each word in the row after its last, so the rows change roles and nothing is moved.
            int rounds = keys.length / 2;
            for (int round = 2; round < rounds; round++) {
                halfRound(rows[(round + 3) % 4], rows[(round + 2) % 4], multipliers[0], keys[2 * round + 1], count);
                halfRound(rows[(round + 1) % 4], rows[round % 4], multipliers[1], keys[2 * round], count);
            }
            weave(
                    rows[(rounds + 3) % 4],
                    rows[rounds % 4],
                    rows[(rounds + 1) % 4],
                    rows[(rounds + 2) % 4],
                    outputs,
                    at + 4 * done,
                    count);
            done += count;
        }
        return done;
    }

    /** From the counters in row 0, it leaves the four words in rows 1, 2, 3 and 0. Half of each round is the same for all blocks. */
    private static void firstTwoRounds(long[][] rows, long[] shared, long[] multipliers, int count) {
        Arrays.fill(rows[2], 0, count, 0);
        halfRound(rows[0], rows[2], multipliers[0], shared[1], count);
        Arrays.fill(rows[1], 0, count, 0);
        halfRound(rows[2], rows[1], multipliers[1], shared[2], count);
        LongVector last = LongVector.broadcast(LONGS, shared[4]);
        for (int i = 0; i < count; i += COUNT) {
            LongVector.fromArray(LONGS, rows[0], i).lanewise(XOR, shared[3]).intoArray(rows[3], i);
            last.intoArray(rows[0], i);
        }
    }

    private static void countFrom(long first, long[] row, int count) {
        LongVector steps = LongVector.zero(LONGS).addIndex(1);
        for (int i = 0; i < count; i += COUNT) {
            steps.add(first + i).intoArray(row, i);
        }
    }

    /**
     * Replaces x by the low word of its product, and mixes the high word and the key into y. The product comes from four products
     * of halves: Warren, Hacker's Delight, 8-2.
     */
    private static void halfRound(long[] x, long[] y, long multiplier, long key, int count) {
        for (int i = 0; i < count; i += COUNT) {
            LongVector word = LongVector.fromArray(LONGS, x, i);
            LongVector factor = LongVector.broadcast(LONGS, multiplier);
            LongVector wordLow = word.and(LOW_HALF);
            LongVector wordHigh = word.lanewise(LSHR, 32);
            LongVector factorLow = factor.and(LOW_HALF);
            LongVector factorHigh = factor.lanewise(LSHR, 32);
            LongVector lowest = wordLow.mul(factorLow);
            LongVector first = wordHigh.mul(factorLow).add(lowest.lanewise(LSHR, 32));
            LongVector second = wordLow.mul(factorHigh).add(first.and(LOW_HALF));
            if (HAS_LOW_PRODUCT) {
                word.mul(factor).intoArray(x, i);
            } else {
                second.lanewise(LSHL, 32).or(lowest.and(LOW_HALF)).intoArray(x, i);
            }
            wordHigh.mul(factorHigh)
                    .add(first.lanewise(LSHR, 32))
                    .add(second.lanewise(LSHR, 32))
                    .lanewise(XOR, key)
                    .lanewise(XOR, LongVector.fromArray(LONGS, y, i))
                    .intoArray(y, i);
        }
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
