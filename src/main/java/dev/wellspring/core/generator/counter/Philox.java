package dev.wellspring.core.generator.counter;

import static java.math.BigInteger.ONE;

import dev.wellspring.core.generator.Generator;
import dev.wellspring.core.generator.GeneratorType;
import dev.wellspring.core.generator.NamedAlgorithm;
import dev.wellspring.core.generator.Output;
import dev.wellspring.core.generator.Seeding;
import dev.wellspring.core.generator.Spacings;
import dev.wellspring.core.math.Kernels;
import dev.wellspring.core.math.Unsigned;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Philox4x64-10. Salmon, Moraes, Dror and Shaw, "Parallel random numbers: as easy as 1, 2, 3", SC 2011. Period 2^258
 * outputs; a 128-bit key and a 256-bit counter. As in NumPy, the counter is stepped before each block of four.
 */
public final class Philox extends NamedAlgorithm {
    public static final GeneratorType TYPE = new GeneratorType(
            GeneratorType.Status.RECOMMENDED,
            "The default. NumPy's Philox(key=seed, counter=[0, 0, replication, substream]).",
            "2^258",
            "Salmon, Moraes, Dror and Shaw, Parallel random numbers: as easy as 1, 2, 3, SC 2011",
            new Philox());

    private static final int ROUNDS = 10;
    private static final long M0 = 0xD2E7470EE14C6C93L;
    private static final long M1 = 0xCA5A826395121157L;
    private static final long[] MULTIPLIERS = {M0, M1};
    private static final long W0 = 0x9E3779B97F4A7C15L;
    private static final long W1 = 0xBB67AE8584CAA73BL;

    private Philox() {
        super(
                "philox4x64",
                Output.ofBits(64),
                Seeding.bits(128, "the key")
                        .orState(Collections.nCopies(2, Unsigned.TWO_TO_64), "the key's low word, then its high word"),
                Spacings.powersOfTwo(194, 130),
                ONE.shiftLeft(258));
    }

    @Override
    public Generator at(List<BigInteger> seed, BigInteger position) {
        return new Blocks(words(key(seed), 2), words(position.shiftRight(2), 4), position.intValue() & 3);
    }

    /** The key's two words, NumPy's four counter words, and how many outputs of the next block to skip. */
    @Override
    public List<BigInteger> state(List<BigInteger> seed, BigInteger position) {
        List<BigInteger> state = new ArrayList<>(Unsigned.toBig(words(key(seed), 2)));
        state.addAll(Unsigned.toBig(words(position.shiftRight(2), 4)));
        state.add(BigInteger.valueOf(position.intValue() & 3));
        return state;
    }

    private static BigInteger key(List<BigInteger> seed) {
        return seed.size() == 1 ? seed.get(0) : seed.get(1).shiftLeft(64).or(seed.get(0));
    }

    private static long[] words(BigInteger value, int count) {
        long[] words = new long[count];
        Arrays.setAll(words, i -> value.shiftRight(64 * i).longValue());
        return words;
    }

    private static final class Blocks implements Generator {
        private final long[] key;
        private final long[] roundKeys = new long[2 * ROUNDS];
        private final long[] counter;
        private final long[] spare = new long[4];
        private int used = 4;

        Blocks(long[] key, long[] counter, int skipped) {
            this.key = key;
            this.counter = counter;
            Arrays.setAll(roundKeys, i -> key[i % 2] + (i % 2 == 0 ? W0 : W1) * (i / 2));
            fill(new long[skipped], skipped);
        }

        @Override
        public void fill(long[] outputs, int count) {
            int i = 0;
            while (i < count && used < 4) {
                outputs[i++] = spare[used++];
            }
            while (count - i >= 4) {
                i += 4 * nextBlocks(outputs, i, (count - i) / 4);
            }
            if (i < count) {
                nextBlocks(spare, 0, 1);
                used = count - i;
                System.arraycopy(spare, 0, outputs, i, used);
            }
        }

        /** Makes up to {@code wanted} blocks, and returns how many: it stops before the counter's low word carries. */
        private int nextBlocks(long[] outputs, int at, int wanted) {
            if (++counter[0] == 0 && ++counter[1] == 0 && ++counter[2] == 0) {
                counter[3]++;
            }
            int blocks = Unsigned.less(~counter[0], wanted) ? (int) -counter[0] : wanted;
            // Only the low word changes from block to block, so half of each of the first two rounds is shared.
            long first0 = Unsigned.multiplyHigh(M1, counter[2]) ^ counter[1] ^ key[0];
            long[] shared = {
                counter[0],
                counter[3] ^ key[1],
                M1 * counter[2] ^ (key[0] + W0),
                Unsigned.multiplyHigh(M0, first0) ^ (key[1] + W1),
                M0 * first0
            };
            int inVectors = Kernels.CHOSEN.philox(shared, MULTIPLIERS, roundKeys, outputs, at, blocks);
            if (inVectors > 0) {
                counter[0] += inVectors - 1;
                return inVectors;
            }
            rounds(shared, roundKeys, outputs, at, blocks);
            counter[0] += blocks - 1;
            return blocks;
        }

        /**
         * The rounds are unrolled, and the multipliers are variables and second operands. Otherwise C2 spills words to
         * vector registers around each wide product, which takes a third longer.
         */
        private static void rounds(long[] shared, long[] keys, long[] outputs, int at, int blocks) {
            long m0 = MULTIPLIERS[0];
            long m1 = MULTIPLIERS[1];
            // The first round's product. The counter goes up by 1, so this goes up by the multiplier.
            long low = shared[0] * m0;
            long high = Unsigned.multiplyHigh(shared[0], m0);
            Words x = new Words();
            for (int block = 0; block < blocks; block++) {
                long first2 = high ^ shared[1];
                x.set(Unsigned.multiplyHigh(first2, m1) ^ shared[2], first2 * m1, low ^ shared[3], shared[4]);
                x.round(m0, m1, keys[4], keys[5]);
                x.round(m0, m1, keys[6], keys[7]);
                x.round(m0, m1, keys[8], keys[9]);
                x.round(m0, m1, keys[10], keys[11]);
                x.round(m0, m1, keys[12], keys[13]);
                x.round(m0, m1, keys[14], keys[15]);
                x.round(m0, m1, keys[16], keys[17]);
                x.round(m0, m1, keys[18], keys[19]);
                outputs[at + 4 * block] = x.x0;
                outputs[at + 4 * block + 1] = x.x1;
                outputs[at + 4 * block + 2] = x.x2;
                outputs[at + 4 * block + 3] = x.x3;
                high += Unsigned.carry(low, m0);
                low += m0;
            }
        }
    }

    /** A block between rounds, which C2 keeps in registers. It is mutable so that slower tiers make no garbage. */
    private static final class Words {
        private long x0;
        private long x1;
        private long x2;
        private long x3;

        void set(long y0, long y1, long y2, long y3) {
            x0 = y0;
            x1 = y1;
            x2 = y2;
            x3 = y3;
        }

        void round(long m0, long m1, long key0, long key1) {
            set(x1 ^ key0 ^ Unsigned.multiplyHigh(x2, m1), x2 * m1, x3 ^ key1 ^ Unsigned.multiplyHigh(x0, m0), x0 * m0);
        }
    }
}
