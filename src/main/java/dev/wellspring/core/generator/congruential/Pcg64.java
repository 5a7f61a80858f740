package dev.wellspring.core.generator.congruential;

import static java.math.BigInteger.ONE;

import dev.wellspring.core.generator.Generator;
import dev.wellspring.core.generator.GeneratorType;
import dev.wellspring.core.generator.NamedAlgorithm;
import dev.wellspring.core.generator.Output;
import dev.wellspring.core.generator.Seeding;
import dev.wellspring.core.generator.Spacings;
import dev.wellspring.core.math.AffineMap;
import dev.wellspring.core.math.Unsigned;
import java.math.BigInteger;
import java.util.List;

/**
 * PCG64: a 128-bit LCG whose state is permuted down to 64 bits, by XSL-RR or by DXSM. O'Neill, "PCG: a family of
 * simple fast space-efficient statistically good algorithms for random number generation", HMC-CS-2014-0905. Period
 * 2^128; a state and an odd increment of 128 bits each.
 */
public final class Pcg64 extends NamedAlgorithm {
    private static final long HIGH = 0x2360ED051FC65DA4L;
    private static final long LOW = 0x4385DF649FCCF645L;
    private static final long CHEAP = 0xDA942042E4DD58B5L;
    private static final BigInteger M = ONE.shiftLeft(128);
    private static final String SOURCE =
            "O'Neill, PCG: a family of simple fast space-efficient statistically good algorithms (2014)";

    public static final GeneratorType XSL_RR = new GeneratorType(
            GeneratorType.Status.RECOMMENDED,
            "NumPy's PCG64(seed), the generator behind default_rng.",
            "2^128",
            SOURCE,
            new Pcg64(false));

    public static final GeneratorType DXSM = new GeneratorType(
            GeneratorType.Status.RECOMMENDED,
            "NumPy's PCG64DXSM(seed), whose stronger output function suits very many substreams.",
            "2^128",
            SOURCE,
            new Pcg64(true));

    private final boolean dxsm;

    private Pcg64(boolean dxsm) {
        super(
                dxsm ? "pcg64dxsm" : "pcg64",
                Output.ofBits(64),
                Seeding.bits(1024, "through NumPy's SeedSequence")
                        .orState(List.of(M, M), "the state, then the increment")
                        .unless(state -> !state.get(1).testBit(0), "The increment must be odd."),
                Spacings.odd(65, 44),
                M);
        this.dxsm = dxsm;
    }

    @Override
    public List<BigInteger> state(List<BigInteger> seed, BigInteger position) {
        List<BigInteger> start = seed.size() == 1 ? seeded(seed.get(0)) : seed;
        AffineMap step = new AffineMap(dxsm ? Unsigned.toBig(CHEAP) : Unsigned.toBig(HIGH, LOW), start.get(1), M);
        return List.of(step.power(position.mod(M)).apply(start.get(0)), start.get(1));
    }

    /** NumPy seeds both variants with the full multiplier. */
    private static List<BigInteger> seeded(BigInteger seed) {
        long[] words = SeedSequence.words(seed, 4);
        BigInteger increment =
                Unsigned.toBig(words[2], words[3]).shiftLeft(1).setBit(0).mod(M);
        AffineMap step = new AffineMap(Unsigned.toBig(HIGH, LOW), increment, M);
        return List.of(step.apply(increment.add(Unsigned.toBig(words[0], words[1]))), increment);
    }

    @Override
    public Generator at(List<BigInteger> seed, BigInteger position) {
        List<BigInteger> start = state(seed, position);
        long[] state = {start.get(0).shiftRight(64).longValue(), start.get(0).longValue()};
        long plusHigh = start.get(1).shiftRight(64).longValue();
        long plusLow = start.get(1).longValue();
        return dxsm
                ? (outputs, count) -> fillDxsm(state, plusHigh, plusLow, outputs, count)
                : (outputs, count) -> fillXslRr(state, plusHigh, plusLow, outputs, count);
    }

    private static void fillXslRr(long[] state, long plusHigh, long plusLow, long[] outputs, int count) {
        long high = state[0];
        long low = state[1];
        for (int i = 0; i < count; i++) {
            long product = low * LOW;
            high = high * LOW
                    + (low * HIGH + Unsigned.multiplyHigh(low, LOW) + plusHigh + Unsigned.carry(product, plusLow));
            low = product + plusLow;
            outputs[i] = Long.rotateRight(high ^ low, (int) (high >>> 58));
        }
        state[0] = high;
        state[1] = low;
    }

    private static void fillDxsm(long[] state, long plusHigh, long plusLow, long[] outputs, int count) {
        long high = state[0];
        long low = state[1];
        for (int i = 0; i < count; i++) {
            long mixed = (high ^ high >>> 32) * CHEAP;
            outputs[i] = (mixed ^ mixed >>> 48) * (low | 1);
            long product = low * CHEAP;
            high = high * CHEAP + (Unsigned.multiplyHigh(low, CHEAP) + plusHigh + Unsigned.carry(product, plusLow));
            low = product + plusLow;
        }
        state[0] = high;
        state[1] = low;
    }

    @Override
    public boolean hasBinaryModulus() {
        return true;
    }
}
