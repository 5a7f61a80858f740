package dev.wellspring.stats.battery.doubling;

import dev.wellspring.core.generator.SplitMix64;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;

/** Generators with known flaws, from their published recurrences, and what a finding should say of each. */
record Flawed(String name, int bits, int foundByLog2, String finding, Function<SplittableRandom, LongSupplier> start) {
    static List<Flawed> all() {
        return List.of(
                new Flawed(
                        "a 128-bit LCG's top 32 bits",
                        32,
                        13,
                        "congruential",
                        random -> congruential(random, BigInteger.ONE.shiftLeft(128))),
                new Flawed(
                        "an LCG modulo 2^127 - 1",
                        32,
                        12,
                        "lattice",
                        random -> congruential(
                                random, BigInteger.ONE.shiftLeft(127).subtract(BigInteger.ONE))),
                new Flawed(
                        "a 256-bit LCG",
                        32,
                        23,
                        "congruential",
                        random -> congruential(random, BigInteger.ONE.shiftLeft(256))),
                new Flawed(
                        "xoroshiro128+",
                        64,
                        14,
                        "The lowest bit of the 64-bit words follows a linear recurrence of degree 128.",
                        Flawed::xoroshiro),
                new Flawed(
                        "Fibonacci's high half",
                        32,
                        21,
                        "4187 and 9689",
                        random -> lagged(random, past -> past.applyAsLong(9689) - past.applyAsLong(4187), 32)),
                new Flawed(
                        "four lags' high half",
                        32,
                        22,
                        "7 and 101 and 200 and 211",
                        random -> lagged(
                                random,
                                past -> past.applyAsLong(211)
                                        + past.applyAsLong(200)
                                        - past.applyAsLong(101)
                                        + past.applyAsLong(7),
                                32)),
                new Flawed(
                        "additions and rotations",
                        64,
                        21,
                        "adds and rotates",
                        random -> lagged(
                                random,
                                past -> Long.rotateLeft(
                                                past.applyAsLong(3)
                                                        + Long.rotateLeft(
                                                                past.applyAsLong(1) + past.applyAsLong(4), 37),
                                                23)
                                        + Long.rotateLeft(past.applyAsLong(2), 11),
                                0)),
                new Flawed(
                        "a hashed counter",
                        64,
                        24,
                        "mixed too little",
                        random -> LongStream.iterate(random.nextLong(), i -> i + 1)
                                .map(SplitMix64::mix)
                                .iterator()::nextLong),
                new Flawed("32 bits of state", 32, 23, "cannot repeat", Flawed::permutation),
                new Flawed(
                        "a biased bit",
                        64,
                        22,
                        "Bit 41 of the 64-bit words is biased",
                        random -> () -> random.nextLong() | (random.nextInt(64) == 0 ? 1L << 41 : 0)),
                new Flawed(
                        "a stale word",
                        64,
                        20,
                        "served twice",
                        random -> lagged(
                                random,
                                past -> random.nextInt(20_000) == 0 ? past.applyAsLong(100) : random.nextLong(),
                                0)));
    }

    private static LongSupplier congruential(SplittableRandom random, BigInteger modulus) {
        BigInteger multiplier = new BigInteger(modulus.bitLength() - 5, new Random(1))
                .shiftLeft(3)
                .add(BigInteger.valueOf(5));
        BigInteger[] state = {BigInteger.valueOf(random.nextLong())};
        return () -> {
            state[0] = state[0].multiply(multiplier).add(BigInteger.ONE).mod(modulus);
            return state[0].shiftLeft(32).divide(modulus).longValue();
        };
    }

    private static LongSupplier xoroshiro(SplittableRandom random) {
        long[] state = random.longs(2).toArray();
        return () -> {
            long output = state[0] + state[1];
            long mixed = state[0] ^ state[1];
            state[0] = Long.rotateLeft(state[0], 24) ^ mixed ^ mixed << 16;
            state[1] = Long.rotateLeft(mixed, 37);
            return output;
        };
    }

    private static LongSupplier lagged(SplittableRandom random, ToLongFunction<IntToLongFunction> next, int shift) {
        long[] ring = random.longs(1 << 14).toArray();
        int[] at = {0};
        return () -> {
            long value = next.applyAsLong(lag -> ring[(at[0] - lag) & (ring.length - 1)]);
            ring[at[0]++ & (ring.length - 1)] = value;
            return value >>> shift;
        };
    }

    /** A Feistel network on a 32-bit counter. */
    private static LongSupplier permutation(SplittableRandom random) {
        int[] counter = {random.nextInt()};
        return () -> {
            int word = counter[0]++;
            for (int round = 0; round < 6; round++) {
                word = Integer.rotateLeft(word ^ (int) SplitMix64.mix(word & 0xFFFF | round << 16) << 16, 16);
            }
            return word;
        };
    }

    @Override
    public String toString() {
        return name;
    }
}
