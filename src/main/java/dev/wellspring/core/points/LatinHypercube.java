package dev.wellspring.core.points;

import dev.wellspring.core.generator.SplitMix64;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.math.Unsigned;
import java.util.concurrent.atomic.AtomicLong;

/**
 * McKay, Beckman and Conover, Technometrics 21 (1979). Each dimension's order of strata is a keyed Feistel cipher, walked
 * until it falls in range, so that no list of them is held: Black and Rogaway, "Ciphers with arbitrary finite domains" (2002).
 */
final class LatinHypercube implements PointSet {
    static final long MAX_POINTS = 1L << 40;

    private static final int ROUNDS = 6;

    /** On fewer bits, a few rounds would favour some orders. */
    private static final int LEAST_BITS = 8;

    private final long[] keys;
    private final boolean jitter;
    private final long size;
    private final int lowBits;
    private final int highBits;

    /** The most bits of jitter that keep a point strictly inside its stratum after rounding. */
    private final int jitterBits;

    LatinHypercube(long[] keys, boolean jitter, long size) {
        if (size > MAX_POINTS) {
            throw new BadInputException("count", "must be at most 2^40 for a Latin hypercube.");
        }
        this.keys = keys;
        this.jitter = jitter;
        this.size = size;
        int bits = Math.max(LEAST_BITS, Long.SIZE - Long.numberOfLeadingZeros(Math.max(0, size - 1)));
        lowBits = bits / 2;
        highBits = bits - lowBits;
        jitterBits = 49 - bits;
    }

    @Override
    public Cursor from(long point) {
        AtomicLong next = new AtomicLong(point);
        return (coordinates, points) -> {
            long first = next.getAndAdd(points);
            for (int i = 0; i < points; i++) {
                for (int d = 0; d < keys.length; d++) {
                    coordinates[i * keys.length + d] = coordinate(first + i, SplitMix64.mix(keys[d]));
                }
            }
        };
    }

    private double coordinate(long point, long key) {
        long place = point;
        do {
            place = encipher(place, key);
        } while (place >= size);
        // A random cyclic shift makes each point's stratum exactly uniform, whatever the cipher does.
        long stratum = (place + Unsigned.multiplyHigh(key, size)) % size;
        long step = SplitMix64.mix(key - (point + 1) * SplitMix64.GAMMA) >>> (Long.SIZE - jitterBits);
        double within = jitter ? ((double) step + 0.5) / (double) (1L << jitterBits) : 0.5;
        return ((double) stratum + within) / (double) size;
    }

    private long encipher(long number, long key) {
        long high = number >>> lowBits;
        long low = number & ((1L << lowBits) - 1);
        for (int round = 0; round < ROUNDS; round += 2) {
            high ^= SplitMix64.mix(key + (ROUNDS * low + round) * SplitMix64.GAMMA) >>> (Long.SIZE - highBits);
            low ^= SplitMix64.mix(key + (ROUNDS * high + round + 1) * SplitMix64.GAMMA) >>> (Long.SIZE - lowBits);
        }
        return (high << lowBits) | low;
    }
}
