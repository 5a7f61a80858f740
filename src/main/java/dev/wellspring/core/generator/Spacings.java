package dev.wellspring.core.generator;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;

/** The distances, in outputs, between substreams and between the replications in one. */
public record Spacings(BigInteger substream, BigInteger replication) {
    /** 2^128 (sqrt 5 - 1) / 2. Multiples of the golden ratio keep clear of every power of two. */
    private static final BigInteger GOLDEN = BigInteger.valueOf(5)
            .shiftLeft(256)
            .sqrt()
            .subtract(ONE.shiftLeft(128))
            .shiftRight(1);

    private static final BigInteger REPLICATIONS = BigInteger.valueOf(100);

    public static Spacings powersOfTwo(int substreamBits, int replicationBits) {
        return new Spacings(ONE.shiftLeft(substreamBits), ONE.shiftLeft(replicationBits));
    }

    /**
     * Odd spacings just under the given powers of two. Segments of a power-of-two LCG that lie a power of two apart
     * share their low bits: De Matteis and Pagnutti, Numerische Mathematik 53 (1988).
     */
    public static Spacings odd(int substreamBits, int replicationBits) {
        return new Spacings(golden(substreamBits), golden(replicationBits));
    }

    /** Gives two thirds of the bits of a period of about this size to a substream, and a half to a replication. */
    public static Spacings forPeriod(BigInteger period) {
        int bits = Math.min(192, period.subtract(ONE).bitLength());
        return odd(bits - bits / 3, bits - bits / 2);
    }

    /**
     * Applies the caller's substream spacing. If two default replications no longer fit in a substream, it is divided
     * into 100.
     */
    public Spacings withSubstream(BigInteger spacing) {
        boolean fits = replication.shiftLeft(1).compareTo(spacing) <= 0 || spacing.equals(substream);
        return new Spacings(
                spacing, fits ? replication : spacing.divide(REPLICATIONS).max(ONE));
    }

    private static BigInteger golden(int bits) {
        return GOLDEN.shiftRight(128 - bits).setBit(0);
    }
}
