package dev.wellspring.core.compat;

import static java.math.BigInteger.ONE;

import dev.wellspring.core.generator.Seeding;
import dev.wellspring.core.generator.congruential.GlibcRandom;
import dev.wellspring.core.generator.congruential.Rand48;
import dev.wellspring.core.math.Unsigned;
import java.math.BigInteger;

/** The GNU C library. Both seeding functions keep only the low 32 bits of a seed. */
public final class Glibc {
    public static final Library LIBRARY = new Library(
            "c",
            "c",
            "The GNU C library. Other C libraries have another rand.",
            "glibc 2.36",
            Seeding.integer(
                    BigInteger.valueOf(-Long.MAX_VALUE),
                    Unsigned.TWO_TO_64.subtract(ONE),
                    "of which C keeps the low 32 bits"),
            LibraryFunction.integers(
                    "rand",
                    "Integers from 0 to 2^31 - 1.",
                    "srand((unsigned) {seed}ULL); for (long i = 0; i < {count}; i++) printf(\"%d\\n\", rand());",
                    (seed, a) -> Engines.open(GlibcRandom.TYPE, low(seed))::nextOutput),
            LibraryFunction.reals(
                    "drand48",
                    "Uniforms in [0, 1).",
                    "srand48((long) {seed}ULL); for (long i = 0; i < {count}; i++) printf(\"%.17g\\n\", drand48());",
                    (seed, a) -> Engines.open(Rand48.DRAND48, low(seed))::nextUniform));

    private Glibc() {}

    private static BigInteger low(BigInteger seed) {
        return seed.mod(ONE.shiftLeft(32));
    }
}
