package dev.wellspring.core.variate.discrete;

import dev.wellspring.core.generator.Output;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.math.Unsigned;
import dev.wellspring.core.variate.FastPath;
import dev.wellspring.core.variate.RejectionCounter;

/** Integers from 0 to n - 1, for n up to 2^54 + 1, from one source. */
public final class BoundedIntegers {
    public static final String INVERSION =
            "The textbook floor(N u). It is uneven unless N is small beside the generator's range.";
    public static final String REJECTION = "Exactly uniform: outputs that would favour some results are rejected.";

    private final Source source;
    private final RejectionCounter trials;
    private final boolean exact;
    private final boolean wholeWords;
    private final boolean halfWords;

    /** Outputs that are too wide for a long, or are not integers, count as the top 53 bits of their uniform. */
    private final boolean viaUniforms;

    private final long least;
    private final long range;

    public BoundedIntegers(Source source, RejectionCounter trials, boolean exact) {
        this.source = source;
        this.trials = trials;
        this.exact = exact;
        Output output = source.output();
        wholeWords = output.isWord(64);
        halfWords = output.isWord(32);
        viaUniforms = output.words() > 1 || !output.isInteger();
        least = output.least();
        range = wholeWords ? 0 : viaUniforms ? 1L << 53 : output.range().longValue();
    }

    /** floor(n u), where the double nearest k / n counts as k / n: by the product alone, 100 times 0.29 would give 28. */
    public static long scale(double u, long n) {
        long k = (long) ((double) n * u);
        return Math.min(n - 1, n <= 1L << 32 && (double) (k + 1) / (double) n <= u ? k + 1 : k);
    }

    public long next(long n) {
        if (!exact) {
            return scale(source.nextUniform(), n);
        }
        return wholeWords
                ? multiply(n)
                : halfWords && n <= range ? multiplyHalf(n) : Unsigned.less(range, n) ? combine(n) : divide(n);
    }

    /** Fills with {@code min + next(n)}. */
    void fill(double[] values, int count, long min, long n) {
        if (!(exact && wholeWords)) {
            for (int i = 0; i < count; i++) {
                values[i] = (double) (min + next(n));
            }
            return;
        }
        trials.accepted(new FastPath(1, LemireFastPath.integers(min, n))
                .fill(source, values, count, () -> (double) (min + next(n))));
    }

    /** Does up to {@code most} Fisher-Yates swaps from position n - 1 down, on the fast path. Returns how many. */
    int swapQuickly(double[] values, int first, int n, int most) {
        int made = exact ? source.lend(LemireFastPath.swaps(n), 1, values, first, most) : 0;
        trials.accepted(made);
        return made;
    }

    /** Lemire, "Fast random integer generation in an interval", ACM TOMACS 29 (2019). */
    private long multiply(long n) {
        while (true) {
            long word = source.nextOutput();
            long low = word * n;
            if (trials.accepts(!Unsigned.less(low, n) || low >= Long.remainderUnsigned(-n, n))) {
                return Unsigned.multiplyHigh(word, n);
            }
        }
    }

    private long multiplyHalf(long n) {
        while (true) {
            long product = source.nextOutput() * n;
            long low = product & 0xFFFF_FFFFL;
            if (trials.accepts(low >= n || low >= range % n)) {
                return product >>> 32;
            }
        }
    }

    /** Divides instead of taking a remainder, since the high digits of a congruential output are the better ones. */
    private long divide(long n) {
        long share = Long.divideUnsigned(range, n);
        while (true) {
            long value = Long.divideUnsigned(digit(), share);
            if (trials.accepts(Unsigned.less(value, n))) {
                return value;
            }
        }
    }

    /** For n above the range, which is then the base of a number with several digits. */
    private long combine(long n) {
        RejectionCounter wholes = new RejectionCounter();
        while (true) {
            long value = next((n - 1) / range + 1) * range + digit();
            if (wholes.accepts(value < n)) {
                return value;
            }
            trials.accepted(-1);
            trials.accepts(false);
        }
    }

    private long digit() {
        return viaUniforms ? (long) (source.nextUniform() * 0x1p53) : source.nextOutput() - least;
    }
}
