package dev.wellspring.core.generator.linear;

import dev.wellspring.core.generator.Generator;
import dev.wellspring.core.generator.GeneratorType;
import dev.wellspring.core.generator.NamedAlgorithm;
import dev.wellspring.core.generator.Output;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.generator.Spacings;
import dev.wellspring.core.math.Unsigned;
import dev.wellspring.core.spec.Parameter;
import java.math.BigInteger;
import java.util.List;

/**
 * The 32-bit Mersenne Twister. Matsumoto and Nishimura, "Mersenne Twister: a 623-dimensionally equidistributed uniform
 * pseudo-random number generator", ACM TOMACS 8 (1998). Period 2^19937 - 1; 19,937 bits of state.
 */
public final class Mt19937 extends NamedAlgorithm {
    private static final Twister TWISTER = new Twister(32, 624, 397, 0x9908B0DFL, 1812433253);

    public static final GeneratorType TYPE = new GeneratorType(
            "mt19937",
            GeneratorType.Status.LEGACY,
            "std::mt19937, the default of OMNeT++. With bits=53, NumPy's RandomState(seed).rand(). It fails tests of linear complexity.",
            "2^19937 - 1",
            "Matsumoto and Nishimura, Mersenne Twister, ACM TOMACS 8 (1998)",
            List.of(Parameter.choice("bits", "Bits per output. 53 takes two words.", "32", "53")
                    .orElse("32")),
            arguments -> new Mt19937(arguments.text("bits").equals("53")));

    private final boolean paired;

    private Mt19937(boolean paired) {
        super(
                paired ? "mt19937(bits=53)" : "mt19937",
                Output.ofBits(paired ? 53 : 32),
                TWISTER.seeding(),
                Spacings.powersOfTwo(128, 64),
                Twister.PERIOD);
        this.paired = paired;
    }

    /** The state for one 32-bit seed. */
    public static long[] seed(long seed) {
        return TWISTER.seed(seed);
    }

    /** The 32-bit words that follow a state of 624 words, which it takes over. */
    public static Generator from(long[] state) {
        Generator words = TWISTER.untempered(state);
        return (outputs, count) -> {
            words.fill(outputs, count);
            for (int i = 0; i < count; i++) {
                long y = outputs[i];
                y ^= y >>> 11;
                y ^= y << 7 & 0x9D2C5680L;
                y ^= y << 15 & 0xEFC60000L;
                outputs[i] = y ^ y >>> 18;
            }
        };
    }

    /** Joins two words as the reference code's 53-bit resolution does. */
    public static long join(long first, long second) {
        return first >>> 5 << 26 | second >>> 6;
    }

    @Override
    public Generator at(List<BigInteger> seed, BigInteger position) {
        Generator words = from(advance(seed, position));
        if (!paired) {
            return words;
        }
        long[] pairs = new long[Source.BLOCK];
        return (outputs, count) -> {
            for (int done = 0; done < count; done += pairs.length / 2) {
                int n = Math.min(count - done, pairs.length / 2);
                words.fill(pairs, 2 * n);
                for (int i = 0; i < n; i++) {
                    outputs[done + i] = join(pairs[2 * i], pairs[2 * i + 1]);
                }
            }
        };
    }

    @Override
    public List<BigInteger> state(List<BigInteger> seed, BigInteger position) {
        return Unsigned.toBig(advance(seed, position));
    }

    private long[] advance(List<BigInteger> seed, BigInteger position) {
        return TWISTER.advance(seed, paired ? position.shiftLeft(1) : position);
    }
}
