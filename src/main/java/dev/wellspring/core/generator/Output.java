package dev.wellspring.core.generator;

import static java.math.BigInteger.ONE;

import dev.wellspring.core.math.Kernels;
import dev.wellspring.core.math.Unsigned;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.LongToDoubleFunction;

/** What a generator's outputs are, and how each becomes a uniform. */
public abstract class Output {
    public static final double BELOW_ONE = 1 - 0x1p-53;

    /** Full 64-bit words: the commonest kind of output, for which {@link Source} has a fast path. */
    static final Output WORDS = fractions(Long.SIZE);

    private final BigInteger range;
    private final long least;
    private final int bits;
    private final int words;
    private final boolean binary;

    /** Outputs are the {@code range} integers from {@code least} up. */
    protected Output(BigInteger range, long least) {
        this.range = range;
        this.least = least;
        words = range.compareTo(Unsigned.TWO_TO_64) > 0 ? 2 : 1;
        binary = range.bitCount() == 1 && least == 0;
        // A range just below a power of two, such as 2^31 - 1, counts as having that power's bits.
        bits = Math.max(1, range.add(range.shiftRight(20)).bitLength() - 1);
    }

    /** Words of that many bits. The uniform is the word, or its top 53 bits, as a binary fraction. */
    public static Output ofBits(int width) {
        return width == Long.SIZE ? WORDS : fractions(width);
    }

    /** The top 53 bits of a 64-bit word, as a binary fraction. */
    public static double uniformOfWord(long word) {
        return (double) (word >>> 11) * 0x1p-53;
    }

    private static Output fractions(int width) {
        int dropped = Math.max(0, width - 53);
        double scale = Math.scalb(1.0, dropped - width);
        return new Output(ONE.shiftLeft(width), 0) {
            @Override
            public void uniforms(long[] outputs, int from, double[] uniforms, int to, int count) {
                int done = width == Long.SIZE ? Kernels.CHOSEN.uniforms(outputs, from, uniforms, to, count) : 0;
                for (int i = done; i < count; i++) {
                    uniforms[to + i] = (double) (outputs[from + i] >>> dropped) * scale;
                }
            }

            @Override
            public Optional<Output> closed() {
                return dropped > 0 ? Optional.empty() : new Residues(range(), false).closed();
            }
        };
    }

    /** Outputs that become uniforms one at a time: X / m, and for the closed interval, X / (m - 1). */
    public static Output of(BigInteger range, long least, LongToDoubleFunction uniform, LongToDoubleFunction closed) {
        return new Output(range, least) {
            @Override
            public Optional<Output> closed() {
                return Optional.of(of(range, least, closed, closed));
            }

            @Override
            public void uniforms(long[] outputs, int from, double[] uniforms, int to, int count) {
                for (int i = 0; i < count; i++) {
                    uniforms[to + i] = uniform.applyAsDouble(outputs[from + i]);
                }
            }
        };
    }

    /** Converts {@code count} outputs, starting at output number {@code from}, to doubles in [0, 1). */
    public abstract void uniforms(long[] outputs, int from, double[] uniforms, int to, int count);

    /** The same outputs as X / (m - 1), where there is a modulus. */
    public Optional<Output> closed() {
        return Optional.empty();
    }

    /** Whether the outputs are integers that mean something to a user. */
    public boolean isInteger() {
        return true;
    }

    public final BigInteger range() {
        return range;
    }

    public final long least() {
        return least;
    }

    /** How many whole random bits one output holds. */
    public final int bits() {
        return bits;
    }

    /** Longs per output: two, low half first, above 64 bits. */
    public final int words() {
        return words;
    }

    /** Whether the outputs are exactly the words of that width. */
    public final boolean isWord(int width) {
        return bits == width && binary;
    }

    /** Bytes per output in the byte stream. */
    public final int bytes() {
        return isWord(64) ? 8 : 4;
    }
}
