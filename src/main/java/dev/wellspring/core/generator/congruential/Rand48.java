package dev.wellspring.core.generator.congruential;

import static java.math.BigInteger.ONE;

import dev.wellspring.core.generator.Generator;
import dev.wellspring.core.generator.GeneratorType;
import dev.wellspring.core.generator.NamedAlgorithm;
import dev.wellspring.core.generator.Output;
import dev.wellspring.core.generator.Residues;
import dev.wellspring.core.generator.Seeding;
import dev.wellspring.core.generator.Spacings;
import dev.wellspring.core.math.AffineMap;
import dev.wellspring.core.spec.Parameter;
import java.math.BigInteger;
import java.util.List;

/**
 * The 48-bit LCG of POSIX {@code drand48}, and of {@code java.util.Random}, which serves only the top bits of each
 * state. Roberts, "Implementing and testing new versions of a good, 48-bit, pseudo-random number generator", Bell
 * System Technical Journal 61 (1982). Period 2^48 steps.
 */
public final class Rand48 extends NamedAlgorithm implements Congruential {
    private static final long A = 0x5DEECE66DL;
    private static final long A_SQUARED = BigInteger.valueOf(A).pow(2).longValue();
    private static final long C = 11;
    private static final long MASK = (1L << 48) - 1;
    private static final AffineMap STEP =
            new AffineMap(BigInteger.valueOf(A), BigInteger.valueOf(C), ONE.shiftLeft(48));

    private static final Seeding JAVA_SEEDS = Seeding.integer(
            BigInteger.valueOf(Long.MIN_VALUE),
            BigInteger.valueOf(Long.MAX_VALUE),
            "of which Java uses the low 48 bits");

    public static final GeneratorType DRAND48 = new GeneratorType(
            GeneratorType.Status.LEGACY,
            "POSIX srand48 and drand48. Its low bits are weak.",
            "2^48",
            "Roberts, Bell System Technical Journal 61 (1982)",
            new Rand48("drand48", 48, Seeding.bits(32, "as srand48 takes it")));

    public static final GeneratorType JAVA_RANDOM = new GeneratorType(
            "java-random",
            GeneratorType.Status.LEGACY,
            "java.util.Random: nextDouble(), or with bits=32, nextInt() read as unsigned.",
            "2^47 outputs; 2^48 with bits=32",
            "The Java SE specification of java.util.Random",
            List.of(Parameter.choice("bits", "Bits per output. 53 takes two steps.", "53", "32")
                    .orElse("53")),
            arguments -> arguments.text("bits").equals("53")
                    ? new Rand48("java-random", 53, JAVA_SEEDS)
                    : new Rand48("java-random(bits=32)", 32, JAVA_SEEDS));

    private final int bits;

    private Rand48(String spec, int bits, Seeding seeding) {
        super(
                spec,
                bits == 48 ? new Residues(STEP.m(), false) : Output.ofBits(bits),
                seeding,
                Spacings.forPeriod(STEP.m()),
                ONE.shiftLeft(bits == 53 ? 47 : 48));
        this.bits = bits;
    }

    @Override
    public AffineMap step() {
        return STEP;
    }

    @Override
    public BigInteger start(List<BigInteger> seed) {
        long given = seed.get(0).longValue();
        return BigInteger.valueOf((bits == 48 ? given << 16 | 0x330E : given ^ A) & MASK);
    }

    @Override
    public int stepsPerOutput() {
        return bits == 53 ? 2 : 1;
    }

    @Override
    public List<BigInteger> state(List<BigInteger> seed, BigInteger position) {
        return List.of(STEP.power(position.multiply(BigInteger.valueOf(stepsPerOutput())))
                .apply(start(seed)));
    }

    @Override
    public Generator at(List<BigInteger> seed, BigInteger position) {
        long start = state(seed, position).get(0).longValue();
        return new Generator() {
            private long state = start;

            @Override
            public void fill(long[] outputs, int count) {
                long x = state;
                for (int i = 0; i < count; i++) {
                    long first = (A * x + C) & MASK;
                    // The second step is taken straight from x, so that it need not wait for the first.
                    x = bits == 53 ? (A_SQUARED * x + (A + 1) * C) & MASK : first;
                    outputs[i] = bits == 53 ? first >>> 22 << 27 | x >>> 21 : first >>> 48 - bits;
                }
                state = x;
            }
        };
    }

    @Override
    public boolean hasBinaryModulus() {
        return true;
    }
}
