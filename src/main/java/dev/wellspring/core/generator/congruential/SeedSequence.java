package dev.wellspring.core.generator.congruential;

import java.math.BigInteger;

/**
 * NumPy's SeedSequence with no spawn key: a seed of any length is hashed into a pool of four 32-bit words, and the
 * pool into state. O'Neill, "Developing a seed_seq alternative" (2015).
 */
final class SeedSequence {
    private static final int POOL = 4;

    private final int multiplier;
    private int constant;

    private SeedSequence(int constant, int multiplier) {
        this.constant = constant;
        this.multiplier = multiplier;
    }

    static long[] words(BigInteger seed, int count) {
        SeedSequence in = new SeedSequence(0x43B0D7E5, 0x931E8875);
        int[] pool = new int[POOL];
        for (int i = 0; i < POOL; i++) {
            pool[i] = in.hash(seed.shiftRight(32 * i).intValue());
        }
        for (int from = 0; from < Math.max(POOL, (seed.bitLength() + 31) / 32); from++) {
            for (int to = 0; to < POOL; to++) {
                if (from != to) {
                    int word = from < POOL
                            ? pool[from]
                            : seed.shiftRight(32 * from).intValue();
                    int mixed = 0xCA01F9DD * pool[to] - 0x4973F715 * in.hash(word);
                    pool[to] = mixed ^ mixed >>> 16;
                }
            }
        }
        SeedSequence out = new SeedSequence(0x8B51F9DD, 0x58F38DED);
        long[] words = new long[count];
        for (int i = 0; i < 2 * count; i++) {
            words[i / 2] |= Integer.toUnsignedLong(out.hash(pool[i % POOL])) << 32 * (i % 2);
        }
        return words;
    }

    private int hash(int word) {
        int salted = word ^ constant;
        constant *= multiplier;
        int product = salted * constant;
        return product ^ product >>> 16;
    }
}
