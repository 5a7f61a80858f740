package dev.wellspring.core.math;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;

/**
 * Arithmetic on unsigned residues for a modulus from 2 to 2^64. Division multiplies by a reciprocal: Moller and
 * Granlund, "Improved division by invariant integers", IEEE Transactions on Computers 60 (2011).
 */
public final class Modulus {
    private final BigInteger value;
    private final long m;
    private final boolean powerOfTwo;
    private final int shift;
    private final long divisor;
    private final long reciprocal;

    public Modulus(BigInteger value) {
        this.value = value;
        m = value.longValue();
        powerOfTwo = value.bitCount() == 1;
        shift = Long.numberOfLeadingZeros(m);
        divisor = m << shift;
        reciprocal = powerOfTwo
                ? 0
                : ONE.shiftLeft(128)
                        .subtract(ONE)
                        .divide(Unsigned.toBig(divisor))
                        .longValue();
    }

    public BigInteger value() {
        return value;
    }

    public long add(long a, long b) {
        long headroom = m - b;
        return powerOfTwo ? (a + b) & (m - 1) : Unsigned.less(a, headroom) ? a + b : a - headroom;
    }

    public long multiply(long a, long b) {
        if (powerOfTwo) {
            return (a * b) & (m - 1);
        }
        long scaled = a << shift;
        long low = scaled * b;
        return (low - quotient(Unsigned.multiplyHigh(scaled, b), low) * divisor) >>> shift;
    }

    /** The double nearest x / m, for a residue x. */
    public double fraction(long x) {
        if (powerOfTwo || shift > 10 || x == 0) {
            return Unsigned.toDouble(x) / (m == 0 ? 0x1p64 : Unsigned.toDouble(m));
        }
        int zeros = Long.numberOfLeadingZeros(x);
        int scale = Unsigned.less(x << zeros, divisor) ? zeros : zeros - 1;
        long quotient = quotient(x << scale, 0);
        long inexact = quotient * divisor == 0 ? 0 : 1;
        return Math.scalb(Unsigned.toDouble(quotient | inexact), shift - scale - 64);
    }

    /** The double nearest x / m, for integers of any size. */
    public static double fraction(BigInteger x, BigInteger m) {
        int scale = 64 + m.bitLength() - x.bitLength();
        BigInteger[] division = x.shiftLeft(scale).divideAndRemainder(m);
        return Math.scalb((division[1].signum() == 0 ? division[0] : division[0].setBit(0)).doubleValue(), -scale);
    }

    private long quotient(long high, long low) {
        long product = reciprocal * high;
        long estimate = Unsigned.multiplyHigh(reciprocal, high) + high + Unsigned.carry(product, low) + 1;
        long remainder = low - estimate * divisor;
        if (Unsigned.less(product + low, remainder)) {
            estimate--;
            remainder += divisor;
        }
        return Unsigned.less(remainder, divisor) ? estimate : estimate + 1;
    }
}
