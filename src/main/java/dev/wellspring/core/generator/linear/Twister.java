package dev.wellspring.core.generator.linear;

import static java.math.BigInteger.ONE;

import dev.wellspring.core.generator.Generator;
import dev.wellspring.core.generator.Seeding;
import dev.wellspring.core.math.BinaryModulus;
import dev.wellspring.core.math.Unsigned;
import java.math.BigInteger;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The recurrence that both Mersenne Twisters share, on words of either width, with its seeding and its jump. The
 * constants have the names of the C++ standard's {@code mersenne_twister_engine}.
 */
final class Twister {
    static final int DEGREE = 19937;
    static final BigInteger PERIOD = ONE.shiftLeft(DEGREE).subtract(ONE);

    private static final long LOWER = 0x7FFF_FFFFL;

    private final int w;
    private final int n;
    private final int m;
    private final long a;
    private final long f;

    private @Nullable BinaryModulus polynomial;

    Twister(int w, int n, int m, long a, long f) {
        this.w = w;
        this.n = n;
        this.m = m;
        this.a = a;
        this.f = f;
    }

    Seeding seeding() {
        return Seeding.bits(w, "as the C++ engine takes it")
                .orState(Collections.nCopies(n, ONE.shiftLeft(w)), "the state words, oldest first")
                .unless(
                        state -> state.get(0).bitLength() <= 31 && Seeding.allZero(state.subList(1, n)),
                        "Not all may be 0.");
    }

    long[] seed(long seed) {
        long[] state = new long[n];
        state[0] = seed;
        for (int i = 1; i < n; i++) {
            state[i] = (f * (state[i - 1] ^ state[i - 1] >>> w - 2) + i) & -1L >>> 64 - w;
        }
        return state;
    }

    /** The n words that precede word number {@code position} of the seed's sequence. */
    long[] advance(List<BigInteger> seed, BigInteger position) {
        long[] state = seed.size() == 1 ? seed(seed.get(0).longValue()) : Unsigned.toLongs(seed);
        if (position.compareTo(BigInteger.valueOf(DEGREE)) <= 0) {
            int steps = position.intValue();
            return Arrays.copyOfRange(extend(state, steps), steps, steps + n);
        }
        // The low bits of word 0 are not part of the state, so the recurrence holds only from word 1.
        BitSet jump = polynomial().powerOfX(position.subtract(ONE));
        long[] words = extend(state, DEGREE);
        long[] sum = new long[n];
        long[] window = new long[n];
        for (int i = jump.nextSetBit(0); i >= 0; i = jump.nextSetBit(i + 1)) {
            // The copy lines the arrays up, which C2 needs before it will vectorise the sum.
            System.arraycopy(words, i + 1, window, 0, n);
            for (int j = 0; j < sum.length; j++) {
                sum[j] ^= window[j];
            }
        }
        return sum;
    }

    /** Gives the words that follow a state, before tempering. */
    Generator untempered(long[] state) {
        return new Generator() {
            private int next = n;

            @Override
            public void fill(long[] outputs, int count) {
                for (int done = 0; done < count; ) {
                    if (next == n) {
                        twist(state);
                        next = 0;
                    }
                    int run = Math.min(count - done, n - next);
                    System.arraycopy(state, next, outputs, done, run);
                    next += run;
                    done += run;
                }
            }
        };
    }

    private void twist(long[] x) {
        for (int i = 0; i < n - m; i++) {
            x[i] = x[i + m] ^ mix(x[i], x[i + 1]);
        }
        for (int i = n - m; i < n - 1; i++) {
            x[i] = x[i + m - n] ^ mix(x[i], x[i + 1]);
        }
        x[n - 1] = x[m - 1] ^ mix(x[n - 1], x[0]);
    }

    private long mix(long older, long newer) {
        return (older & ~LOWER | newer & LOWER) >>> 1 ^ -(newer & 1) & a;
    }

    private long[] extend(long[] state, int more) {
        long[] words = Arrays.copyOf(state, n + more);
        for (int i = 0; i < more; i++) {
            words[i + n] = words[i + m] ^ mix(words[i], words[i + 1]);
        }
        return words;
    }

    /** Computes the characteristic polynomial on first use, since that takes tens of milliseconds. */
    private synchronized BinaryModulus polynomial() {
        if (polynomial == null) {
            LongBuffer words = LongBuffer.wrap(extend(seed(1), 2 * DEGREE)).position(n);
            polynomial = new BinaryModulus(DEGREE, words::get);
        }
        return polynomial;
    }
}
