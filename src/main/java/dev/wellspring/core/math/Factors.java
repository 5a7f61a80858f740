package dev.wellspring.core.math;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An integer as its primes and their exponents. */
public record Factors(SortedMap<BigInteger, Integer> exponents) {
    public static final int CERTAINTY = 64;

    private static final int TRIAL_LIMIT = 1000;

    /** Rho needs about 2^17 steps for the hardest 64-bit number, so this leaves a wide margin there. */
    private static final int RHO_STEPS = 1 << 21;

    private static final int STEPS_PER_GCD = 64;

    /** Factors n. Any n up to 2^64 succeeds; beyond, the effort is bounded and the result may be empty. */
    public static Optional<Factors> of(BigInteger n) {
        SortedMap<BigInteger, Integer> exponents = new TreeMap<>();
        BigInteger rest = n;
        for (int p = 2; p < TRIAL_LIMIT && rest.bitLength() > 1; p += p == 2 ? 1 : 2) {
            BigInteger prime = BigInteger.valueOf(p);
            while (rest.mod(prime).signum() == 0) {
                exponents.merge(prime, 1, Integer::sum);
                rest = rest.divide(prime);
            }
        }
        return split(rest, exponents) ? Optional.of(new Factors(exponents)) : Optional.empty();
    }

    public BigInteger value() {
        return exponents.entrySet().stream()
                .map(factor -> factor.getKey().pow(factor.getValue()))
                .reduce(ONE, BigInteger::multiply);
    }

    public Factors times(Factors other) {
        SortedMap<BigInteger, Integer> product = new TreeMap<>(exponents);
        other.exponents.forEach((prime, exponent) -> product.merge(prime, exponent, Integer::sum));
        return new Factors(product);
    }

    /** Carmichael's function: the largest multiplicative order modulo this number. */
    public Optional<Factors> carmichael() {
        SortedMap<BigInteger, Integer> lcm = new TreeMap<>();
        for (Map.Entry<BigInteger, Integer> factor : exponents.entrySet()) {
            BigInteger prime = factor.getKey();
            int exponent = factor.getValue();
            Optional<Factors> below = of(prime.subtract(ONE));
            if (below.isEmpty()) {
                return Optional.empty();
            }
            below.get().exponents.forEach((p, e) -> lcm.merge(p, e, Math::max));
            if (exponent > 1) {
                lcm.merge(prime, prime.equals(TWO) && exponent > 2 ? exponent - 2 : exponent - 1, Math::max);
            }
        }
        return Optional.of(new Factors(lcm));
    }

    /** The least divisor that is a period, given that this number is one. */
    public BigInteger leastDivisor(Predicate<BigInteger> isPeriod) {
        BigInteger least = value();
        for (Map.Entry<BigInteger, Integer> factor : exponents.entrySet()) {
            for (int i = 0; i < factor.getValue() && isPeriod.test(least.divide(factor.getKey())); i++) {
                least = least.divide(factor.getKey());
            }
        }
        return least;
    }

    public static BigInteger lcm(BigInteger a, BigInteger b) {
        return a.divide(a.gcd(b)).multiply(b);
    }

    @Override
    public String toString() {
        return exponents.entrySet().stream()
                .map(factor -> factor.getKey() + (factor.getValue() > 1 ? "^" + factor.getValue() : ""))
                .collect(Collectors.joining(" * "));
    }

    private static boolean split(BigInteger n, SortedMap<BigInteger, Integer> exponents) {
        if (n.equals(ONE)) {
            return true;
        }
        if (n.isProbablePrime(CERTAINTY)) {
            exponents.merge(n, 1, Integer::sum);
            return true;
        }
        BigInteger root = n.sqrt();
        BigInteger divisor = root.multiply(root).equals(n) ? root : rho(n);
        return divisor != null && split(divisor, exponents) && split(n.divide(divisor), exponents);
    }

    /** Brent, "An improved Monte Carlo factorization algorithm", BIT 20 (1980). */
    private static @Nullable BigInteger rho(BigInteger n) {
        int steps = 0;
        for (BigInteger c = ONE; steps < RHO_STEPS; c = c.add(ONE)) {
            // Batching the gcd can catch every factor at once; later attempts take it at each step.
            int batch = c.equals(ONE) ? STEPS_PER_GCD : 1;
            BigInteger anchor = TWO;
            BigInteger x = TWO;
            BigInteger product = ONE;
            BigInteger divisor = ONE;
            for (int i = 1; divisor.equals(ONE) && steps < RHO_STEPS; i++, steps++) {
                x = x.multiply(x).add(c).mod(n);
                product = product.multiply(x.subtract(anchor)).mod(n);
                if (i % batch == 0) {
                    divisor = product.gcd(n);
                }
                if (Integer.bitCount(i) == 1) {
                    anchor = x;
                }
            }
            if (!divisor.equals(ONE) && !divisor.equals(n)) {
                return divisor;
            }
        }
        return null;
    }
}
