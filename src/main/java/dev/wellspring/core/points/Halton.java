package dev.wellspring.core.points;

import dev.wellspring.core.generator.Output;
import dev.wellspring.core.generator.SplitMix64;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.math.Unsigned;
import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Halton, Numerische Mathematik 2 (1960): the point's number in each prime base, mirrored about the radix point. Each place
 * is scrambled by a random affine map of its digits: Matousek, Journal of Complexity 14 (1998).
 */
final class Halton implements PointSet {
    /** The end of the prime sieve, above the largest prime that is needed. */
    private static final int SIEVED = 240_000;

    private static final int[] PRIMES = primes();

    private final int dimension;
    private final Scrambling @Nullable [] scramblings;

    Halton(long[] keys, boolean scramble, long end) {
        dimension = keys.length;
        scramblings = scramble
                ? IntStream.range(0, dimension)
                        .mapToObj(d -> new Scrambling(PRIMES[d], keys[d]))
                        .toArray(Scrambling[]::new)
                : null;
        if (scramble && end > mostScrambled(dimension)) {
            throw new BadInputException(
                    "count",
                    "with first, must be at most " + mostScrambled(dimension)
                            + " for scrambled Halton points of this dimension.");
        }
    }

    /** The most scrambled points. Beyond this, some base needs more digits than a double can hold. */
    static long mostScrambled(int dimension) {
        return Arrays.stream(PRIMES, 0, dimension)
                .mapToLong(Halton::cells)
                .min()
                .orElseThrow();
    }

    @Override
    public Cursor from(long point) {
        AtomicLong next = new AtomicLong(point);
        return (coordinates, points) -> {
            long first = next.getAndAdd(points);
            for (int i = 0; i < points; i++) {
                for (int d = 0; d < dimension; d++) {
                    coordinates[i * dimension + d] =
                            scramblings == null ? radicalInverse(first + i, PRIMES[d]) : scramblings[d].of(first + i);
                }
            }
        };
    }

    private static double radicalInverse(long number, int base) {
        double sum = 0;
        double place = 1.0 / base;
        for (long rest = number; rest > 0; rest /= base, place /= base) {
            sum += (double) (rest % base) * place;
        }
        return Math.min(sum, Output.BELOW_ONE);
    }

    /** The greatest power of the base up to 2^52. */
    private static long cells(int base) {
        long cells = 1;
        while (cells <= PointType.MAX_POINTS / base) {
            cells *= base;
        }
        return cells;
    }

    private static int[] primes() {
        BitSet composite = new BitSet();
        for (int p = 2; p * p < SIEVED; p = composite.nextClearBit(p + 1)) {
            for (int multiple = p * p; multiple < SIEVED; multiple += p) {
                composite.set(multiple);
            }
        }
        return IntStream.range(2, SIEVED).filter(n -> !composite.get(n)).toArray();
    }

    /** One dimension. A coordinate is the middle of one of its cells, whose number is found exactly. */
    private static final class Scrambling {
        private final int base;
        private final long cells;
        private final long[] multipliers;
        private final long[] shifts;
        private final long[] weights;

        /** Entry i is the total contribution of the digits from position i on, when they are all 0. */
        private final long[] ofZeros;

        Scrambling(int base, long key) {
            this.base = base;
            cells = cells(base);
            weights = LongStream.iterate(cells / base, weight -> weight > 0, weight -> weight / base)
                    .toArray();
            long[] words = new long[2 * weights.length];
            SplitMix64.from(key).fill(words, words.length);
            multipliers = IntStream.range(0, weights.length)
                    .mapToLong(place -> 1 + Unsigned.multiplyHigh(words[2 * place], base - 1))
                    .toArray();
            shifts = IntStream.range(0, weights.length)
                    .mapToLong(place -> Unsigned.multiplyHigh(words[2 * place + 1], base))
                    .toArray();
            ofZeros = new long[weights.length + 1];
            for (int place = weights.length - 1; place >= 0; place--) {
                ofZeros[place] = ofZeros[place + 1] + shifts[place] * weights[place];
            }
        }

        double of(long number) {
            long cell = 0;
            int place = 0;
            for (long rest = number; rest > 0; rest /= base, place++) {
                cell += (multipliers[place] * (rest % base) + shifts[place]) % base * weights[place];
            }
            return ((double) (cell + ofZeros[place]) + 0.5) / (double) cells;
        }
    }
}
