package dev.wellspring.core.compat;

import dev.wellspring.core.generator.Seeding;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.generator.congruential.Rand48;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import java.math.BigInteger;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;

/** {@code java.util.Random}, whose algorithms are part of the Java SE specification. */
public final class JavaUtilRandom {
    private static final String START = "var r = new java.util.Random({seed}L); ";

    public static final Library LIBRARY = new Library(
            "java",
            "java",
            "java.util.Random.",
            "OpenJDK 17",
            Seeding.integer(BigInteger.valueOf(Long.MIN_VALUE), BigInteger.valueOf(Long.MAX_VALUE), "a long"),
            LibraryFunction.reals(
                    "nextDouble", "Uniforms in [0, 1).", repeat("nextDouble()"), (seed, a) -> uniforms(seed)),
            LibraryFunction.integers(
                    "nextInt",
                    "Integers from 0 up to, but not including, bound; without one, any int.",
                    repeat("nextInt({bound})"),
                    JavaUtilRandom::nextInt,
                    Parameter.integer("bound", "One above the greatest value.", 1, Integer.MAX_VALUE)
                            .optional()
                            .withExample("6")),
            LibraryFunction.reals(
                    "nextGaussian",
                    "Standard normals, by the polar method.",
                    repeat("nextGaussian()"),
                    (seed, a) -> Engines.polar(uniforms(seed), false)),
            LibraryFunction.shuffle(
                    "shuffle",
                    START + "var x = new java.util.ArrayList<Integer>(); for (int i = 0; i < {n}; i++) x.add(i);"
                            + " java.util.Collections.shuffle(x, r); System.out.println(x);",
                    seed -> below(words(seed))));

    private JavaUtilRandom() {}

    private static String repeat(String call) {
        return START + "for (long i = 0; i < {count}L; i++) System.out.println(r." + call + ");";
    }

    private static DoubleSupplier uniforms(BigInteger seed) {
        return Engines.open(Rand48.JAVA_RANDOM, seed)::nextUniform;
    }

    private static Source words(BigInteger seed) {
        return Engines.open(Rand48.JAVA_RANDOM, Map.of("bits", "32"), seed);
    }

    private static LongSupplier nextInt(BigInteger seed, Arguments arguments) {
        Source words = words(seed);
        if (!arguments.has("bound")) {
            return () -> (int) words.nextOutput();
        }
        LongUnaryOperator below = below(words);
        long bound = arguments.whole("bound");
        return () -> below.applyAsLong(bound);
    }

    /** A power of two takes the high bits; any other bound takes a remainder, below its last whole multiple. */
    private static LongUnaryOperator below(Source words) {
        return bound -> Long.bitCount(bound) == 1
                ? (words.nextOutput() >>> 1) * bound >>> 31
                : Engines.below((1L << 31) / bound * bound, () -> words.nextOutput() >>> 1) % bound;
    }
}
