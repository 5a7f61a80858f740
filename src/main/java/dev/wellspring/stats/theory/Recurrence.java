package dev.wellspring.stats.theory;

import dev.wellspring.core.generator.Residues;
import dev.wellspring.core.generator.congruential.Congruential;
import dev.wellspring.core.generator.congruential.Mrg;
import dev.wellspring.core.math.AffineMap;
import dev.wellspring.core.math.Factors;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * X' = a1 X[i] + a2 X[i-1] + ... + c mod m, where X / m is a served uniform or lies close to one.
 *
 * @param least the least value that X takes: 1 where it never reaches 0
 * @param about says which values these are
 */
record Recurrence(List<BigInteger> multipliers, BigInteger increment, BigInteger m, BigInteger least, String about) {

    private static final String SERVED = "The uniforms as they are served.";

    static Recurrence of(Mrg mrg) {
        return new Recurrence(mrg.multipliers(), BigInteger.ZERO, mrg.modulus(), BigInteger.ZERO, SERVED);
    }

    static Recurrence of(Congruential lcg, List<BigInteger> seed) {
        AffineMap step = lcg.step();
        if (lcg.stepsPerOutput() == 2) {
            // Every second state has the same last bit, so the bits above it follow an LCG with half the modulus.
            AffineMap twice = step.power(BigInteger.TWO);
            BigInteger lastBit = step.apply(lcg.start(seed)).and(BigInteger.ONE);
            return new Recurrence(
                    List.of(twice.a()),
                    twice.apply(lastBit).shiftRight(1),
                    step.m().shiftRight(1),
                    BigInteger.ZERO,
                    "The uniforms as they are served, each of which takes two steps. A uniform lies within 2^-26 of its first state over m, and so that near to the lattice.");
        }
        boolean avoidsZero = step.c().signum() == 0 && step.a().gcd(step.m()).equals(BigInteger.ONE);
        return new Recurrence(
                List.of(step.a()),
                step.c(),
                step.m(),
                avoidsZero ? BigInteger.ONE : BigInteger.ZERO,
                lcg.output() instanceof Residues
                        ? SERVED
                        : "The states over m. The served uniforms are those cut to "
                                + lcg.output().bits() + " bits.");
    }

    /**
     * The one recurrence, modulo the product of the moduli, that a combination equals or closely follows. L'Ecuyer and
     * Tezuka, Mathematics of Computation 57 (1991). Null if the moduli share a factor.
     */
    static @Nullable Recurrence equivalent(List<List<BigInteger>> multipliers, List<BigInteger> moduli) {
        BigInteger product = moduli.stream().reduce(BigInteger.ONE, BigInteger::multiply);
        if (!product.equals(moduli.stream().reduce(BigInteger.ONE, Factors::lcm))) {
            return null;
        }
        List<BigInteger> joined = IntStream.range(0, multipliers.get(0).size())
                .mapToObj(lag -> IntStream.range(0, moduli.size())
                        .mapToObj(i -> {
                            BigInteger others = product.divide(moduli.get(i));
                            return multipliers
                                    .get(i)
                                    .get(lag)
                                    .multiply(others)
                                    .multiply(others.modInverse(moduli.get(i)));
                        })
                        .reduce(BigInteger.ZERO, BigInteger::add)
                        .mod(product))
                .toList();
        return new Recurrence(
                joined,
                BigInteger.ZERO,
                product,
                joined.size() == 1 ? BigInteger.ONE : BigInteger.ZERO,
                "The single recurrence modulo the product of the moduli. The served uniforms equal its values or lie close to them, and may then be off the planes.");
    }

    /** Whether X / m is exactly what is served, so that served tuples can be counted. */
    boolean isServed() {
        return about.equals(SERVED);
    }

    /** h . x modulo m for a vector h of the dual lattice. Any tuple gives it, and this takes the one after zeros. */
    BigInteger level(BigInteger[] normal) {
        BigInteger[] tuple = new BigInteger[normal.length];
        for (int i = 0; i < tuple.length; i++) {
            tuple[i] = i < multipliers.size() ? BigInteger.ZERO : increment;
            for (int back = 1; i >= multipliers.size() && back <= multipliers.size(); back++) {
                tuple[i] = tuple[i].add(multipliers.get(back - 1).multiply(tuple[i - back]));
            }
        }
        return Lattice.dot(normal, tuple).mod(m);
    }
}
