package dev.wellspring.core.compat;

import dev.wellspring.core.generator.Seeding;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.generator.congruential.Pcg64;
import dev.wellspring.core.generator.linear.Mt19937;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.RejectionCounter;
import dev.wellspring.core.variate.Sampler;
import dev.wellspring.core.variate.continuous.Ziggurat;
import dev.wellspring.core.variate.discrete.BoundedIntegers;
import java.math.BigInteger;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;

/** NumPy's {@code Generator} on PCG64, and its legacy {@code RandomState} on the Mersenne Twister. */
public final class NumPy {
    private static final String VERSION = "NumPy 2.4";
    private static final Parameter LOW =
            LibraryFunction.whole("low", "The least value.").orElse("0").withExample("1");
    private static final Parameter HIGH =
            LibraryFunction.whole("high", "One above the greatest value.").withExample("7");
    private static final Parameter SCALE = LibraryFunction.spread("scale", "Multiplies every value.");

    public static final Library GENERATOR = new Library(
            "numpy",
            "numpy",
            "NumPy's default_rng.",
            VERSION,
            Seeding.bits(4096, "through SeedSequence"),
            LibraryFunction.reals(
                    "random", "Uniforms in [0, 1).", modern("random({count})"), (seed, a) -> pcg(seed)::nextUniform),
            LibraryFunction.integers(
                    "integers",
                    "Integers from low up to, but not including, high.",
                    modern("integers({low}, {high}, {count})"),
                    NumPy::integers,
                    LOW,
                    HIGH),
            LibraryFunction.reals(
                            "normal",
                            "Normals, by the ziggurat.",
                            modern("normal({loc}, {scale}, {count})"),
                            (seed, a) ->
                                    oneByOne(Ziggurat.NORMAL.sampler(a.number("loc"), a.number("scale")), pcg(seed)),
                            LibraryFunction.real("loc", "The mean.", "0"),
                            SCALE)
                    .approximate(),
            LibraryFunction.reals(
                            "exponential",
                            "Exponentials, by the ziggurat.",
                            modern("exponential({scale}, {count})"),
                            (seed, a) -> oneByOne(Ziggurat.EXPONENTIAL.sampler(0, a.number("scale")), pcg(seed)),
                            SCALE)
                    .approximate(),
            LibraryFunction.shuffle(
                    "permutation", modern("permutation({n})"), seed -> masked(Engines.halves(pcg(seed)))));

    public static final Library LEGACY = new Library(
            "numpy-legacy",
            "numpyLegacy",
            "NumPy's np.random.seed and RandomState.",
            VERSION,
            Seeding.bits(32, "as NumPy requires"),
            LibraryFunction.reals(
                    "rand", "Uniforms in [0, 1).", legacy("rand({count})"), (seed, a) -> legacyUniforms(seed)),
            LibraryFunction.reals(
                            "randn",
                            "Standard normals, by the polar method.",
                            legacy("randn({count})"),
                            (seed, a) -> Engines.polar(legacyUniforms(seed), true))
                    .approximate(),
            LibraryFunction.integers(
                    "randint",
                    "Integers from low up to, but not including, high.",
                    legacy("randint({low}, {high}, {count}, dtype=np.int64)"),
                    (seed, a) -> between(a, masked(twister(seed))),
                    LOW,
                    HIGH),
            LibraryFunction.reals(
                            "exponential",
                            "Exponentials, by inversion.",
                            legacy("exponential({scale}, {count})"),
                            NumPy::legacyExponentials,
                            SCALE)
                    .approximate(),
            LibraryFunction.shuffle("permutation", legacy("permutation({n})"), seed -> masked(twister(seed))));

    private NumPy() {}

    private static String modern(String call) {
        return "import numpy as np; print(np.random.default_rng({seed})." + call + ".tolist())";
    }

    private static String legacy(String call) {
        return "import numpy as np; np.random.seed({seed}); print(np.random." + call + ".tolist())";
    }

    private static Source pcg(BigInteger seed) {
        return Engines.open(Pcg64.XSL_RR, seed);
    }

    private static Source twister(BigInteger seed) {
        return Engines.open(Mt19937.TYPE, seed);
    }

    private static DoubleSupplier legacyUniforms(BigInteger seed) {
        Source words = twister(seed);
        return () -> Engines.pairedDouble(words);
    }

    private static DoubleSupplier legacyExponentials(BigInteger seed, Arguments arguments) {
        DoubleSupplier uniforms = legacyUniforms(seed);
        return Engines.scaled(0, arguments.number("scale"), () -> -StrictMath.log(1 - uniforms.getAsDouble()));
    }

    private static DoubleSupplier oneByOne(Sampler sampler, Source source) {
        double[] one = new double[1];
        return () -> {
            sampler.fill(source, one, 1);
            return one[0];
        };
    }

    /** Lemire's method, on 32-bit halves wherever the range fits in them. */
    private static LongSupplier integers(BigInteger seed, Arguments arguments) {
        boolean narrow = arguments.whole("high") - arguments.whole("low") <= 1L << 32;
        return between(
                arguments,
                new BoundedIntegers(narrow ? Engines.halves(pcg(seed)) : pcg(seed), new RejectionCounter(), true)
                        ::next);
    }

    private static LongSupplier between(Arguments arguments, LongUnaryOperator below) {
        long low = arguments.whole("low");
        long size = arguments.whole("high") - low;
        if (size <= 0) {
            throw new BadInputException("high", "must be above low.");
        }
        return () -> low + below.applyAsLong(size);
    }

    /** Rejection on the low bits of one word or, for a wider range, of two, the high one first. */
    private static LongUnaryOperator masked(Source words) {
        return bound -> {
            long mask = (1L << Engines.bitLength(bound - 1)) - 1;
            return Engines.below(
                    bound,
                    () -> (bound <= 1L << 32 ? words.nextOutput() : words.nextOutput() << 32 | words.nextOutput())
                            & mask);
        };
    }
}
