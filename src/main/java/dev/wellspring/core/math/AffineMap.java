package dev.wellspring.core.math;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.Optional;

/** The step x -> a x + c mod m of a linear congruential generator. */
public record AffineMap(BigInteger a, BigInteger c, BigInteger m) {

    public BigInteger apply(BigInteger x) {
        return a.multiply(x).add(c).mod(m);
    }

    /**
     * The map applied n times: a^n x + c (a^n - 1) / (a - 1), as in Knuth, TAOCP 2, 3.2.1 (6). The power is taken
     * modulo m (a - 1), so that the division is exact.
     */
    public AffineMap power(BigInteger n) {
        if (n.signum() == 0 || a.equals(ONE)) {
            return new AffineMap(ONE, c.multiply(n).mod(m), m);
        }
        if (a.signum() == 0) {
            return this;
        }
        BigInteger less = a.subtract(ONE);
        BigInteger power = a.modPow(n, m.multiply(less));
        return new AffineMap(
                power.mod(m), power.subtract(ONE).divide(less).multiply(c).mod(m), m);
    }

    /** The largest tail that any start can have: a prime that divides a is gone after this many steps. */
    public int longestTail() {
        return m.bitLength();
    }

    /** The length of the cycle that x falls into, or empty where factoring takes too long. */
    public Optional<BigInteger> period(BigInteger x) {
        BigInteger onCycle = power(BigInteger.valueOf(longestTail())).apply(x);
        // The invertible maps modulo m form a group of exponent dividing m phi(m), so the period divides that.
        return Factors.of(m)
                .flatMap(factors -> factors.carmichael().map(factors::times))
                .map(multiple ->
                        multiple.leastDivisor(n -> power(n).apply(onCycle).equals(onCycle)));
    }

    /** The number of steps from x to its cycle, whose length is given. */
    public int tail(BigInteger x, BigInteger period) {
        AffineMap lap = power(period);
        int steps = 0;
        for (BigInteger y = x; !lap.apply(y).equals(y); y = apply(y)) {
            steps++;
        }
        return steps;
    }
}
