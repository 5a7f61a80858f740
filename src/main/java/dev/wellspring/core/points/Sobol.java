package dev.wellspring.core.points;

import dev.wellspring.core.generator.Output;
import dev.wellspring.core.generator.SplitMix64;
import java.util.Arrays;

/**
 * Sobol' points in the Gray-code order of Antonov and Saleev (1979).
 *
 * <p>They are held with their bits reversed, where a sum or a product changes each digit by those before it alone. That is
 * the nested scrambling of Owen, "Randomly permuted (t,m,s)-nets and (t,s)-sequences" (1995), with a hash for his tree of
 * random flips: Burley, "Practical hash-based Owen scrambling", JCGT 9 (2020). The random odd multiplier and sum give any
 * two points exactly Owen's joint law, and so his variance.
 */
final class Sobol implements PointSet {
    private static final int KEYS = 4;

    /** The mixing constants are even, so that a bit affects only the bits above it. */
    private static final long FIRST_MIX = 0xBF58476D1CE4E5BAL;

    private static final long SECOND_MIX = 0x94D049BB133111EEL;

    private final int dimension;
    private final boolean scramble;

    /** By bit of the point's number, then by dimension. */
    private final long[][] directions;

    private final long[] scramblers;

    Sobol(long[] keys, boolean scramble, long end) {
        this.scramble = scramble;
        dimension = keys.length;
        directions = new long[Long.SIZE - Long.numberOfLeadingZeros(end)][dimension];
        scramblers = new long[KEYS * dimension];
        for (int d = 0; d < dimension; d++) {
            long[] numbers = DirectionNumbers.of(d, directions.length);
            for (int bit = 0; bit < numbers.length; bit++) {
                directions[bit][d] = Long.reverse(numbers[bit]);
            }
            for (int k = 0; k < KEYS; k++) {
                // The even ones are multipliers, and must be odd.
                scramblers[KEYS * d + k] = SplitMix64.mix(keys[d] + (k + 1) * SplitMix64.GAMMA) | (1 - k % 2);
            }
        }
    }

    @Override
    public Cursor from(long point) {
        long[] state = new long[dimension];
        for (long gray = point ^ (point >>> 1); gray != 0; gray &= gray - 1) {
            long[] step = directions[Long.numberOfTrailingZeros(gray)];
            Arrays.setAll(state, d -> state[d] ^ step[d]);
        }
        return new Cursor() {
            private long next = point;

            @Override
            public void fill(double[] coordinates, int points) {
                for (int i = 0; i < points; i++) {
                    write(state, directions[Long.numberOfTrailingZeros(++next)], coordinates, i * dimension);
                }
            }
        };
    }

    /** Writes a point, and steps to the next. */
    private void write(long[] state, long[] step, double[] coordinates, int at) {
        for (int d = 0; d < state.length; d++) {
            long reversed = state[d];
            state[d] = reversed ^ step[d];
            // The last bit that a double holds is set, so that a scrambled coordinate is never 0 or 1.
            coordinates[at + d] = Output.uniformOfWord(
                    scramble ? Long.reverse(scrambled(reversed, d)) | (1L << 11) : Long.reverse(reversed));
        }
    }

    private long scrambled(long reversed, int d) {
        long x = reversed * scramblers[KEYS * d] + scramblers[KEYS * d + 1];
        x ^= x * FIRST_MIX;
        x = x * scramblers[KEYS * d + 2] + scramblers[KEYS * d + 3];
        return x ^ (x * SECOND_MIX);
    }
}
