package dev.wellspring.core.generator.congruential;

import static java.math.BigInteger.ONE;

import dev.wellspring.core.generator.Generator;
import dev.wellspring.core.generator.GeneratorType;
import dev.wellspring.core.generator.NamedAlgorithm;
import dev.wellspring.core.generator.Output;
import dev.wellspring.core.generator.Seeding;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.generator.Spacings;
import dev.wellspring.core.math.LinearRecurrence;
import dev.wellspring.core.math.Modulus;
import dev.wellspring.core.math.Unsigned;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * glibc's {@code random()}: the lagged Fibonacci sequence r[i] = r[i-3] + r[i-31] mod 2^32, less its lowest bit. Knuth,
 * TAOCP 2, 3.2.2, program A. Period up to 2^31 (2^31 - 1); 31 words of state.
 */
public final class GlibcRandom extends NamedAlgorithm {
    private static final int LONG_LAG = 31;
    private static final int SHORT_LAG = 3;
    private static final int DISCARDED = 310;
    private static final BigInteger M = ONE.shiftLeft(32);
    private static final BigInteger PERIOD =
            BigInteger.valueOf(Integer.MAX_VALUE).shiftLeft(31);
    private static final LinearRecurrence RECURRENCE = recurrence();

    public static final GeneratorType TYPE = new GeneratorType(
            GeneratorType.Status.LEGACY,
            "glibc's srandom and random(), which are also its srand and rand().",
            "about 2^62",
            "Knuth, The Art of Computer Programming, volume 2, 3.2.2",
            new GlibcRandom());

    private GlibcRandom() {
        super(
                "glibc-random",
                Output.ofBits(31),
                Seeding.bits(32, "as srandom takes it, which reads 0 as 1")
                        .orState(Collections.nCopies(LONG_LAG, M), "oldest first")
                        .unless(
                                state -> state.stream().noneMatch(word -> word.testBit(0)),
                                "At least one must be odd."),
                Spacings.forPeriod(PERIOD),
                PERIOD);
    }

    private static LinearRecurrence recurrence() {
        long[] coefficients = new long[LONG_LAG];
        coefficients[SHORT_LAG - 1] = 1;
        coefficients[LONG_LAG - 1] = 1;
        return new LinearRecurrence(coefficients, new Modulus(M));
    }

    @Override
    public List<BigInteger> state(List<BigInteger> seed, BigInteger position) {
        return Unsigned.toBig(advance(seed, position));
    }

    @Override
    public Generator at(List<BigInteger> seed, BigInteger position) {
        long[] words = Arrays.copyOf(advance(seed, position), LONG_LAG + Source.BLOCK);
        return (outputs, count) -> {
            for (int done = 0; done < count; done += Source.BLOCK) {
                int n = Math.min(Source.BLOCK, count - done);
                for (int i = 0; i < n; i++) {
                    words[i + LONG_LAG] = (words[i] + words[i + LONG_LAG - SHORT_LAG]) & 0xFFFF_FFFFL;
                    outputs[done + i] = words[i + LONG_LAG] >>> 1;
                }
                System.arraycopy(words, n, words, 0, LONG_LAG);
            }
        };
    }

    private static long[] advance(List<BigInteger> seed, BigInteger position) {
        if (seed.size() > 1) {
            return RECURRENCE.advance(Unsigned.toLongs(seed), position.mod(PERIOD));
        }
        // The table is filled by the minimal standard from the seed read as signed, and is first read at the short lag.
        long word = seed.get(0).signum() == 0 ? 1 : seed.get(0).intValue();
        long[] state = new long[LONG_LAG];
        for (int i = 0; i < LONG_LAG; i++) {
            state[(i + LONG_LAG - SHORT_LAG) % LONG_LAG] = word & 0xFFFF_FFFFL;
            word = Math.floorMod(16807 * word, Integer.MAX_VALUE);
        }
        return RECURRENCE.advance(
                state, position.add(BigInteger.valueOf(DISCARDED)).mod(PERIOD));
    }
}
