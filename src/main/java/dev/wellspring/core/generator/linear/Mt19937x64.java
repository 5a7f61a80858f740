package dev.wellspring.core.generator.linear;

import dev.wellspring.core.generator.Generator;
import dev.wellspring.core.generator.GeneratorType;
import dev.wellspring.core.generator.NamedAlgorithm;
import dev.wellspring.core.generator.Output;
import dev.wellspring.core.generator.Spacings;
import dev.wellspring.core.math.Unsigned;
import java.math.BigInteger;
import java.util.List;

/**
 * The 64-bit Mersenne Twister. Nishimura, "Tables of 64-bit Mersenne Twisters", ACM TOMACS 10 (2000). Period
 * 2^19937 - 1; 19,937 bits of state.
 */
public final class Mt19937x64 extends NamedAlgorithm {
    private static final Twister TWISTER = new Twister(64, 312, 156, 0xB5026F5AA96619E9L, 6364136223846793005L);

    public static final GeneratorType TYPE = new GeneratorType(
            GeneratorType.Status.LEGACY,
            "std::mt19937_64. It fails tests of linear complexity.",
            "2^19937 - 1",
            "Nishimura, Tables of 64-bit Mersenne Twisters, ACM TOMACS 10 (2000)",
            new Mt19937x64());

    private Mt19937x64() {
        super("mt19937-64", Output.ofBits(64), TWISTER.seeding(), Spacings.powersOfTwo(128, 64), Twister.PERIOD);
    }

    @Override
    public Generator at(List<BigInteger> seed, BigInteger position) {
        Generator words = TWISTER.untempered(TWISTER.advance(seed, position));
        return (outputs, count) -> {
            words.fill(outputs, count);
            for (int i = 0; i < count; i++) {
                long y = outputs[i];
                y ^= y >>> 29 & 0x5555555555555555L;
                y ^= y << 17 & 0x71D67FFFEDA60000L;
                y ^= y << 37 & 0xFFF7EEE000000000L;
                outputs[i] = y ^ y >>> 43;
            }
        };
    }

    @Override
    public List<BigInteger> state(List<BigInteger> seed, BigInteger position) {
        return Unsigned.toBig(TWISTER.advance(seed, position));
    }
}
