package dev.wellspring.core.generator;

import dev.wellspring.core.math.Unsigned;
import java.math.BigInteger;
import java.util.List;

/**
 * SplitMix64: a Weyl sequence through a mixing function. Steele, Lea and Flood, "Fast splittable pseudorandom number
 * generators", OOPSLA 2014. Period 2^64; 64 bits of state. It also expands seeds for other generators.
 */
public final class SplitMix64 extends NamedAlgorithm {
    public static final GeneratorType TYPE = new GeneratorType(
            GeneratorType.Status.LEGACY,
            "Java's SplittableRandom. Fast and sound, but too short for named substreams.",
            "2^64",
            "Steele, Lea and Flood, Fast splittable pseudorandom number generators, OOPSLA 2014",
            new SplitMix64());

    public static final long GAMMA = 0x9E3779B97F4A7C15L;

    /** Modulo 2^64. */
    private static final long GAMMA_INVERSE = 0xF1DE83E19937733DL;

    private SplitMix64() {
        super(
                "splitmix64",
                Output.ofBits(64),
                Seeding.bits(64, "the state"),
                Spacings.forPeriod(Unsigned.TWO_TO_64),
                Unsigned.TWO_TO_64);
    }

    /** The mixing function alone. */
    public static long mix(long state) {
        long z = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    public static Generator from(long start) {
        return new Generator.Stepwise() {
            private long state = start;

            @Override
            public long next() {
                state += GAMMA;
                return mix(state);
            }

            @Override
            public long steps() {
                return (state - start) * GAMMA_INVERSE;
            }

            @Override
            public void fill(long[] outputs, int count) {
                long x = state;
                for (int i = 0; i < count; i++) {
                    x += GAMMA;
                    outputs[i] = x;
                }
                state = x;
                // In a loop of its own, C2 mixes several at once.
                for (int i = 0; i < count; i++) {
                    outputs[i] = mix(outputs[i]);
                }
            }
        };
    }

    @Override
    public Generator at(List<BigInteger> seed, BigInteger position) {
        return from(state(seed, position).get(0).longValue());
    }

    @Override
    public List<BigInteger> state(List<BigInteger> seed, BigInteger position) {
        return List.of(Unsigned.toBig(seed.get(0).longValue() + GAMMA * position.longValue()));
    }
}
