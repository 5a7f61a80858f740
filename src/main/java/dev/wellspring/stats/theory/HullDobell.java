package dev.wellspring.stats.theory;

import static java.math.BigInteger.ONE;

import dev.wellspring.core.math.AffineMap;
import dev.wellspring.core.math.Factors;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** The conditions for an LCG to have period m. Hull and Dobell, "Random number generators", SIAM Review 4 (1962). */
public final class HullDobell {
    private static final BigInteger FOUR = BigInteger.valueOf(4);

    public record Condition(String condition, boolean holds, String reason) {}

    private HullDobell() {}

    /** Checks each condition. The factors of m are optional, and are used only in the explanations. */
    static List<Condition> conditions(AffineMap step, Optional<Factors> factors) {
        BigInteger m = step.m();
        BigInteger less = step.a().subtract(ONE);
        BigInteger common = step.c().gcd(m);
        boolean fourDivides = m.mod(FOUR).signum() == 0;
        boolean fourHolds = !fourDivides || less.mod(FOUR).signum() == 0;
        return List.of(
                new Condition(
                        "c and m have no common factor",
                        common.equals(ONE),
                        step.c().signum() == 0
                                ? "c is 0, so the state 0 leads only to itself."
                                : "The greatest common divisor of " + step.c() + " and " + m + " is " + common + "."),
                everyPrime(less, m, factors),
                new Condition(
                        "If 4 divides m, it divides a - 1",
                        fourHolds,
                        fourDivides
                                ? "4 divides m, " + (fourHolds ? "and it divides" : "but not") + " a - 1 = " + less
                                        + "."
                                : "4 does not divide m."));
    }

    private static Condition everyPrime(BigInteger less, BigInteger m, Optional<Factors> factors) {
        // A high power of a - 1 is a multiple of m just when this holds, so it can be settled without factoring.
        boolean holds = less.modPow(BigInteger.valueOf(m.bitLength()), m).signum() == 0;
        String missing = factors.flatMap(known -> known.exponents().keySet().stream()
                        .filter(prime -> less.mod(prime).signum() != 0)
                        .findFirst())
                .map(BigInteger::toString)
                .orElse("One prime of m");
        return new Condition(
                "Every prime that divides m divides a - 1",
                holds,
                factors.map(known -> "m = " + known + ". ").orElse("")
                        + (holds ? "Each of its primes divides" : missing + " does not divide") + " a - 1 = " + less
                        + ".");
    }
}
