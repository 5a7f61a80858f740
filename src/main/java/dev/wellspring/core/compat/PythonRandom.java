package dev.wellspring.core.compat;

import static java.math.BigInteger.ONE;

import dev.wellspring.core.generator.Seeding;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.generator.linear.Mt19937;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.Parameter;
import java.math.BigInteger;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;

/** CPython's {@code random} module: the Mersenne Twister, seeded by the array method of its authors' 2002 code. */
public final class PythonRandom {
    private static final String START = "import random; random.seed({seed}); ";
    private static final BigInteger LARGEST_SEED = ONE.shiftLeft(4096);

    public static final Library LIBRARY = new Library(
            "python",
            "python",
            "Python's random module.",
            "CPython 3.11",
            Seeding.integer(LARGEST_SEED.negate(), LARGEST_SEED, "of which Python ignores the sign"),
            LibraryFunction.reals(
                    "random", "Uniforms in [0, 1).", repeat("random()"), (seed, a) -> new PythonRandom(seed)::random),
            LibraryFunction.reals(
                    "uniform",
                    "Uniforms from a to b.",
                    repeat("uniform({a}, {b})"),
                    (seed, a) -> Engines.scaled(
                            a.number("a"), a.number("b") - a.number("a"), new PythonRandom(seed)::random),
                    LibraryFunction.real("a", "One end.", "0"),
                    LibraryFunction.real("b", "The other end.", "1")),
            LibraryFunction.integers(
                    "randint",
                    "Integers from a to b, both included.",
                    repeat("randint({a}, {b})"),
                    (seed, a) -> new PythonRandom(seed).randint(a.whole("a"), a.whole("b")),
                    LibraryFunction.whole("a", "The least value.").withExample("1"),
                    LibraryFunction.whole("b", "The greatest value.").withExample("6")),
            LibraryFunction.reals(
                            "gauss",
                            "Normals, by Box-Muller.",
                            repeat("gauss({mu}, {sigma})"),
                            (seed, a) -> Engines.scaled(
                                    a.number("mu"),
                                    a.number("sigma"),
                                    Engines.pairs(new PythonRandom(seed)::boxMuller)),
                            LibraryFunction.real("mu", "The mean.", "0"),
                            LibraryFunction.real("sigma", "The standard deviation.", "1"))
                    .approximate(),
            LibraryFunction.reals(
                            "expovariate",
                            "Exponentials.",
                            repeat("expovariate({lambd})"),
                            (seed, a) -> new PythonRandom(seed).expovariate(a.number("lambd")),
                            LibraryFunction.real("lambd", "The rate. A negative one gives negative values.", "1"))
                    .approximate(),
            LibraryFunction.shuffle(
                    "shuffle",
                    START + "x = list(range({n})); random.shuffle(x); print(x)",
                    seed -> new PythonRandom(seed)::below),
            LibraryFunction.list(
                    "sample",
                    "k of 0 to n - 1, without replacement.",
                    START + "print(random.sample(range({n}), {k}))",
                    (seed, a, budget) -> new PythonRandom(seed).sample(a.whole("n"), a.integer("k"), budget),
                    Parameter.integer("n", "The size of the population.", 0, Parameter.MAX_EXACT)
                            .withExample("49"),
                    Parameter.integer("k", "The size of the sample.", 0, LibraryFunction.MAX_LIST)
                            .withExample("6")));

    private final Source words;

    private PythonRandom(BigInteger seed) {
        BigInteger key = seed.abs();
        int keyWords = Math.max(1, (key.bitLength() + 31) / 32);
        long[] state = Mt19937.seed(19650218);
        int n = state.length;
        int mixed = Math.max(n, keyWords);
        for (int step = 0; step < mixed + n - 1; step++) {
            int i = 1 + step % (n - 1);
            long before = state[i - 1] ^ state[i - 1] >>> 30;
            int j = step % keyWords;
            state[i] = (step < mixed
                            ? (state[i] ^ before * 1664525)
                                    + key.shiftRight(32 * j).intValue()
                                    + j
                            : (state[i] ^ before * 1566083941) - i)
                    & 0xFFFF_FFFFL;
            state[0] = i == n - 1 ? state[i] : state[0];
        }
        state[0] = 0x8000_0000L;
        words = Engines.twister(state);
    }

    private static String repeat(String call) {
        return START + "print([random." + call + " for _ in range({count})])";
    }

    private double random() {
        return Engines.pairedDouble(words);
    }

    /** As many bits as the bound has, so a power of two rejects half its candidates. The low word comes first. */
    private long below(long bound) {
        int bits = Engines.bitLength(bound);
        return Engines.below(
                bound,
                () -> bits <= 32
                        ? words.nextOutput() >>> 32 - bits
                        : words.nextOutput() | words.nextOutput() >>> 64 - bits << 32);
    }

    private LongSupplier randint(long a, long b) {
        if (b < a) {
            throw new BadInputException("b", "must be at least a; Python refuses an empty range.");
        }
        return () -> a + below(b - a + 1);
    }

    private double[] boxMuller() {
        double angle = random() * (2 * Math.PI);
        double radius = Math.sqrt(-2 * StrictMath.log(1 - random()));
        return new double[] {StrictMath.cos(angle) * radius, StrictMath.sin(angle) * radius};
    }

    private DoubleSupplier expovariate(double rate) {
        if (Math.abs(rate) < Parameter.MIN_SCALE) {
            throw new BadInputException("lambd", "must not be 0, or within 1e-100 of it.");
        }
        return () -> -StrictMath.log(1 - random()) / rate;
    }

    /** As in Python, samples from a list of the population if that is smaller than a set of k members. */
    private LibraryFunction.Sequence sample(long n, int k, Budget budget) {
        if (k > n) {
            throw new BadInputException("k", "must be at most n.");
        }
        long setSize = 21 + (k > 5 ? 1L << (Engines.bitLength(3L * k) + 1) / 2 * 2 : 0);
        return n <= setSize
                ? Lists.fromPool(0, (int) n, k, this::below, budget)
                : Lists.withoutRepeats(0, n, k, this::below, budget);
    }
}
