package dev.wellspring.core.generator.congruential;

import static java.math.BigInteger.TWO;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import java.math.BigInteger;

/** Checks on the parameters that congruential generators share. */
final class Moduli {
    private Moduli() {}

    static BigInteger check(BigInteger m, BigInteger largest) {
        if (m.compareTo(TWO) < 0 || m.compareTo(largest) > 0) {
            throw new BadInputException("m", "must be from 2 to " + Numerals.show(largest) + ".");
        }
        return m;
    }

    static BigInteger multiplier(BigInteger a, BigInteger m) {
        if (a.mod(m).signum() == 0) {
            throw new BadInputException("a", "must not be 0 or a multiple of m.");
        }
        return a.mod(m);
    }
}
