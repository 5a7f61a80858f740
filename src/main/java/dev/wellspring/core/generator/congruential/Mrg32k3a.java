package dev.wellspring.core.generator.congruential;

import static java.math.BigInteger.ONE;

import dev.wellspring.core.generator.Generator;
import dev.wellspring.core.generator.GeneratorType;
import dev.wellspring.core.generator.NamedAlgorithm;
import dev.wellspring.core.generator.Output;
import dev.wellspring.core.generator.Residues;
import dev.wellspring.core.generator.Seeding;
import dev.wellspring.core.generator.Spacings;
import dev.wellspring.core.math.Factors;
import dev.wellspring.core.math.LinearRecurrence;
import dev.wellspring.core.math.Modulus;
import dev.wellspring.core.math.Unsigned;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * MRG32k3a: two combined recurrences of order 3. L'Ecuyer, "Good parameters and implementations for combined multiple
 * recursive random number generators", Operations Research 47 (1999). Period about 2^191; six 32-bit components.
 */
public final class Mrg32k3a extends NamedAlgorithm {
    private static final long M1 = 4294967087L;
    private static final long M2 = 4294944443L;
    private static final long A12 = 1403580;
    private static final long A13 = 810728;
    private static final long A21 = 527612;
    private static final long A23 = 1370589;

    /** RngStreams multiplies by this where the definition divides by m1 + 1, and the last bit can differ. */
    private static final double NORM = 1.0 / (M1 + 1);

    private static final BigInteger BIG_M1 = BigInteger.valueOf(M1);
    private static final BigInteger BIG_M2 = BigInteger.valueOf(M2);

    public static final List<BigInteger> MODULI = List.of(BIG_M1, BIG_M2);

    /** The multipliers of each component, starting with that of its newest value. */
    public static final List<List<BigInteger>> MULTIPLIERS =
            List.of(Unsigned.toBig(new long[] {0, A12, M1 - A13}), Unsigned.toBig(new long[] {A21, 0, M2 - A23}));

    private static final LinearRecurrence FIRST =
            new LinearRecurrence(Unsigned.toLongs(MULTIPLIERS.get(0)), new Modulus(BIG_M1));
    private static final LinearRecurrence SECOND =
            new LinearRecurrence(Unsigned.toLongs(MULTIPLIERS.get(1)), new Modulus(BIG_M2));

    public static final GeneratorType TYPE = new GeneratorType(
            GeneratorType.Status.RECOMMENDED,
            "The generator of RngStreams, SSJ and R's L'Ecuyer-CMRG. Their streams are our substreams, and their substreams our replications.",
            "about 2^191",
            "L'Ecuyer, Operations Research 47 (1999)",
            new Mrg32k3a());

    private Mrg32k3a() {
        super(
                "mrg32k3a",
                new Scaled(),
                Seeding.residues(List.of(BIG_M1, BIG_M1, BIG_M1, BIG_M2, BIG_M2, BIG_M2), "in the order of RngStreams")
                        .unless(
                                state -> Seeding.allZero(state.subList(0, 3)) || Seeding.allZero(state.subList(3, 6)),
                                "Nor may the first three, or the last three."),
                Spacings.powersOfTwo(127, 76),
                Factors.lcm(BIG_M1.pow(3).subtract(ONE), BIG_M2.pow(3).subtract(ONE)));
    }

    @Override
    public List<BigInteger> state(List<BigInteger> seed, BigInteger position) {
        return Unsigned.toBig(advance(seed, position));
    }

    @Override
    public Generator at(List<BigInteger> seed, BigInteger position) {
        long[] state = advance(seed, position);
        return (outputs, count) -> fill(state, outputs, count);
    }

    private long[] advance(List<BigInteger> seed, BigInteger position) {
        long[] state = seeding().expand(seed);
        System.arraycopy(FIRST.advance(Arrays.copyOfRange(state, 0, 3), position), 0, state, 0, 3);
        System.arraycopy(SECOND.advance(Arrays.copyOfRange(state, 3, 6), position), 0, state, 3, 3);
        return state;
    }

    private static void fill(long[] state, long[] outputs, int count) {
        long x0 = state[0];
        long x1 = state[1];
        long x2 = state[2];
        long y0 = state[3];
        long y1 = state[4];
        long y2 = state[5];
        for (int i = 0; i < count; i++) {
            long x = (A12 * x1 + A13 * (M1 - x0)) % M1;
            long y = (A21 * y2 + A23 * (M2 - y0)) % M2;
            x0 = x1;
            x1 = x2;
            x2 = x;
            y0 = y1;
            y1 = y2;
            y2 = y;
            outputs[i] = x - y + ((x - y - 1) >> 63 & M1);
        }
        System.arraycopy(new long[] {x0, x1, x2, y0, y1, y2}, 0, state, 0, 6);
    }

    private static final class Scaled extends Output {
        Scaled() {
            super(BIG_M1, 1);
        }

        @Override
        public Optional<Output> closed() {
            return new Residues(BIG_M1.add(BigInteger.ONE), true).closed();
        }

        @Override
        public void uniforms(long[] outputs, int from, double[] uniforms, int to, int count) {
            for (int i = 0; i < count; i++) {
                uniforms[to + i] = (double) outputs[from + i] * NORM;
            }
        }
    }
}
