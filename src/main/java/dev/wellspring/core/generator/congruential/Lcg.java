package dev.wellspring.core.generator.congruential;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.wellspring.core.generator.Generator;
import dev.wellspring.core.generator.GeneratorType;
import dev.wellspring.core.generator.NamedAlgorithm;
import dev.wellspring.core.generator.Residues;
import dev.wellspring.core.generator.Seeding;
import dev.wellspring.core.generator.Spacings;
import dev.wellspring.core.math.AffineMap;
import dev.wellspring.core.math.LruCache;
import dev.wellspring.core.math.Modulus;
import dev.wellspring.core.math.Unsigned;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import java.math.BigInteger;
import java.util.List;

/**
 * The linear congruential generator X' = a X + c mod m. Lehmer, "Mathematical methods in large-scale computing
 * units" (1951). Period at most m; the state is X.
 */
public final class Lcg extends NamedAlgorithm implements Congruential {
    private static final BigInteger LARGEST_MODULUS = ONE.shiftLeft(128);

    /** Caches periods, since finding one needs factoring and every request to a substream asks for it. */
    private static final LruCache<Orbit, BigInteger> LENGTHS = new LruCache<>(1024);

    public static final GeneratorType TYPE = new GeneratorType(
            "lcg",
            GeneratorType.Status.TEACHING,
            "X' = aX + c mod m, with any parameters.",
            "at most m",
            "Lehmer, Mathematical methods in large-scale computing units (1951)",
            List.of(
                    Parameter.bigInteger("a", "The multiplier.").withExample("1103515245"),
                    Parameter.bigInteger("c", "The increment.").orElse("0").withExample("12345"),
                    Parameter.bigInteger("m", "The modulus, from 2 to 2^128.").withExample("2^31")),
            Lcg::of);

    public static final GeneratorType MINSTD = new GeneratorType(
            GeneratorType.Status.LEGACY,
            "The minimal standard: a = 16807, m = 2^31 - 1. Early OMNeT++ used it.",
            "2^31 - 2",
            "Park and Miller, Random number generators: good ones are hard to find, CACM 31 (1988)",
            multiplicative("minstd", 16807, (1L << 31) - 1));

    public static final GeneratorType RANDU = new GeneratorType(
            GeneratorType.Status.TEACHING,
            "IBM's RANDU: a = 65539, m = 2^31. Its triples lie on 15 planes.",
            "2^29 for an odd seed",
            "IBM System/360 Scientific Subroutine Package (1968)",
            multiplicative("randu", 65539, 1L << 31));

    private final AffineMap step;

    private record Orbit(AffineMap step, BigInteger start) {}

    private Lcg(String spec, AffineMap step) {
        super(spec, new Residues(step.m(), skipsZero(step)), seeding(step), Spacings.forPeriod(step.m()), step.m());
        this.step = step;
    }

    private static Lcg of(Arguments arguments) {
        BigInteger m = Moduli.check(arguments.bigInteger("m"), LARGEST_MODULUS);
        BigInteger a = arguments.bigInteger("a");
        BigInteger c = arguments.bigInteger("c");
        // Exercises sometimes give a or c above m. Reducing them changes no output.
        return new Lcg("lcg(a=" + a + ",c=" + c + ",m=" + m + ")", new AffineMap(Moduli.multiplier(a, m), c.mod(m), m));
    }

    private static Lcg multiplicative(String spec, long a, long m) {
        return new Lcg(spec, new AffineMap(BigInteger.valueOf(a), ZERO, BigInteger.valueOf(m)));
    }

    private static boolean skipsZero(AffineMap step) {
        return step.c().signum() == 0
                && step.m().testBit(0)
                && step.a().gcd(step.m()).equals(ONE)
                && step.m().compareTo(Unsigned.TWO_TO_64) < 0;
    }

    private static Seeding seeding(AffineMap step) {
        return Seeding.integer(step.c().signum() == 0 ? ONE : ZERO, step.m().subtract(ONE), "X0");
    }

    @Override
    public AffineMap step() {
        return step;
    }

    @Override
    public BigInteger start(List<BigInteger> seed) {
        return seed.get(0);
    }

    @Override
    public List<BigInteger> state(List<BigInteger> seed, BigInteger position) {
        return List.of(step.power(position).apply(seed.get(0)));
    }

    @Override
    public BigInteger length(List<BigInteger> seed) {
        return length(step, seed.get(0));
    }

    @Override
    public boolean hasCostlyLength() {
        return output().words() > 1;
    }

    /** The number of different outputs from a start; m where that is too hard to find. */
    static BigInteger length(AffineMap step, BigInteger start) {
        return LENGTHS.get(
                new Orbit(step, start),
                orbit -> step.period(start)
                        .map(period -> period.add(BigInteger.valueOf(step.tail(step.apply(start), period))))
                        .orElse(step.m()));
    }

    @Override
    public Generator at(List<BigInteger> seed, BigInteger position) {
        BigInteger start = state(seed, position).get(0);
        return output().words() == 1 ? narrow(step, start) : wide(start);
    }

    /** For a modulus up to 2^64. */
    static Generator narrow(AffineMap step, BigInteger start) {
        Modulus modulus = new Modulus(step.m());
        long a = step.a().longValue();
        long c = step.c().longValue();
        return new Generator() {
            private long state = start.longValue();

            @Override
            public void fill(long[] outputs, int count) {
                long x = state;
                for (int i = 0; i < count; i++) {
                    x = modulus.add(modulus.multiply(a, x), c);
                    outputs[i] = x;
                }
                state = x;
            }
        };
    }

    private Generator wide(BigInteger start) {
        return new Generator() {
            private BigInteger state = start;

            @Override
            public void fill(long[] outputs, int count) {
                for (int i = 0; i < count; i++) {
                    state = step.apply(state);
                    outputs[2 * i] = state.longValue();
                    outputs[2 * i + 1] = state.shiftRight(64).longValue();
                }
            }
        };
    }

    @Override
    public boolean hasBinaryModulus() {
        return output().range().bitCount() == 1 && output().least() == 0;
    }
}
