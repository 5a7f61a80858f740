package dev.wellspring.core.math;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The characteristic polynomial of a generator that is linear over GF(2), and powers of x modulo it. Haramoto,
 * Matsumoto, Nishimura, Panneton and L'Ecuyer, "Efficient jump ahead for F2-linear random number generators",
 * INFORMS Journal on Computing 20 (2008).
 */
public final class BinaryModulus {
    private final int degree;
    private final int words;

    /** Row s lists each w for which x^(64 w + s) is a term below the degree. The terms of a row share their shifts. */
    private final int[][] termsByShift = new int[64][];

    /** Row i is x^(degree + i), reduced. Only for polynomials too dense at the top to reduce by whole words. */
    private final long @Nullable [] rows;

    private final LruCache<BigInteger, long[]> powers = new LruCache<>(1024);

    /** Recovers the polynomial from one bit of each of 2 * degree successive states. It must be irreducible. */
    public BinaryModulus(int degree, LongSupplier lowBits) {
        long[] sequence = new long[degree / 32 + 1];
        for (int i = 0; i < 2 * degree; i++) {
            sequence[i >>> 6] |= (lowBits.getAsLong() & 1) << i;
        }
        BerlekampMassey recurrence = BerlekampMassey.of(sequence, 2 * degree);
        if (recurrence.length() != degree) {
            throw new IllegalArgumentException("The sequence has degree " + recurrence.length());
        }
        this.degree = degree;
        words = (degree + 63) / 64;
        int[] terms = BitSet.valueOf(recurrence.connection()).stream()
                .skip(1)
                .map(i -> degree - i)
                .toArray();
        Arrays.setAll(
                termsByShift,
                shift -> Arrays.stream(terms)
                        .filter(term -> term % 64 == shift)
                        .map(term -> term / 64)
                        .toArray());
        rows = degree - terms[0] < 256 ? reducedPowers(degree, terms) : null;
    }

    /** The coefficients of x^n: the state n steps on is the sum of the states i steps on, over its set bits i. */
    public BitSet powerOfX(BigInteger n) {
        if (rows != null) {
            // A small polynomial is raised in microseconds, which is not worth remembering.
            return BitSet.valueOf(raise(n));
        }
        return BitSet.valueOf(powers.get(n, this::raise));
    }

    private long[] raise(BigInteger n) {
        long[] power = new long[2 * words + 4];
        power[0] = 1;
        for (int bit = n.bitLength() - 1; bit >= 0; bit--) {
            // Squaring over GF(2) only spreads the bits out, and a further factor x fills the gaps instead.
            int timesX = n.testBit(bit) ? 1 : 0;
            for (int i = words - 1; i >= 0; i--) {
                long word = power[i];
                power[2 * i + 1] = spread(word >>> 32) << timesX;
                power[2 * i] = spread(word & 0xFFFF_FFFFL) << timesX;
            }
            if (rows == null) {
                reduceSparse(power);
            } else {
                reduceDense(power, rows);
            }
        }
        return Arrays.copyOf(power, words);
    }

    /**
     * Reduces the top four words at a time. The polynomial's second term is so low that they affect only lower words.
     */
    private void reduceSparse(long[] power) {
        for (int i = words - 1 & -4; i >= 0; i -= 4) {
            long d = takeTop(power, i + 3);
            long c = takeTop(power, i + 2);
            long b = takeTop(power, i + 1);
            long a = takeTop(power, i);
            if ((a | b | c | d) == 0) {
                continue;
            }
            for (int shift = 0; shift < 64; shift++) {
                long first = a << shift;
                long second = b << shift | a >>> 1 >>> ~shift;
                long third = c << shift | b >>> 1 >>> ~shift;
                long fourth = d << shift | c >>> 1 >>> ~shift;
                long fifth = d >>> 1 >>> ~shift;
                for (int word : termsByShift[shift]) {
                    int at = i + word;
                    power[at] ^= first;
                    power[at + 1] ^= second;
                    power[at + 2] ^= third;
                    power[at + 3] ^= fourth;
                    power[at + 4] ^= fifth;
                }
            }
        }
    }

    /** Removes the 64 coefficients from x^(degree + 64 word) up. Those above them must be gone already. */
    private long takeTop(long[] power, int word) {
        int at = (degree >>> 6) + word;
        long top = power[at] >>> degree | power[at + 1] << 1 << ~degree;
        power[at] &= (1L << degree) - 1;
        power[at + 1] = 0;
        return top;
    }

    private void reduceDense(long[] power, long[] reduced) {
        for (int i = words; i < 2 * words; i++) {
            for (long top = power[i]; top != 0; top &= top - 1) {
                int row = (64 * (i - words) + Long.numberOfTrailingZeros(top)) * words;
                for (int j = 0; j < words; j++) {
                    power[j] ^= reduced[row + j];
                }
            }
        }
    }

    private static long[] reducedPowers(int degree, int[] terms) {
        if (degree % 64 != 0) {
            throw new IllegalArgumentException("A dense polynomial must fill whole words");
        }
        int words = degree / 64;
        BigInteger polynomial =
                Arrays.stream(terms).mapToObj(ONE::shiftLeft).reduce(ONE.shiftLeft(degree), BigInteger::or);
        long[] rows = new long[degree * words];
        BigInteger power = ONE.shiftLeft(degree);
        for (int i = 0; i < degree; i++, power = power.shiftLeft(1)) {
            power = power.testBit(degree) ? power.xor(polynomial) : power;
            for (int j = 0; j < words; j++) {
                rows[i * words + j] = power.shiftRight(64 * j).longValue();
            }
        }
        return rows;
    }

    private static long spread(long half) {
        long x = (half | half << 16) & 0x0000_FFFF_0000_FFFFL;
        x = (x | x << 8) & 0x00FF_00FF_00FF_00FFL;
        x = (x | x << 4) & 0x0F0F_0F0F_0F0F_0F0FL;
        x = (x | x << 2) & 0x3333_3333_3333_3333L;
        return (x | x << 1) & 0x5555_5555_5555_5555L;
    }
}
