package dev.wellspring.core.generator;

import static java.math.BigInteger.ONE;

import dev.wellspring.core.math.Modulus;
import dev.wellspring.core.math.Unsigned;
import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Outputs modulo m. The uniform is the double nearest X / m, kept below 1. */
public final class Residues extends Output {
    private final BigInteger m;
    private final BigInteger denominator;
    private final @Nullable Modulus narrow;

    /** With {@code skipsZero}, as in a multiplicative generator with a prime modulus, outputs start at 1. */
    public Residues(BigInteger m, boolean skipsZero) {
        this(m, skipsZero, m);
    }

    private Residues(BigInteger m, boolean skipsZero, BigInteger denominator) {
        super(skipsZero ? m.subtract(ONE) : m, skipsZero ? 1 : 0);
        this.m = m;
        this.denominator = denominator;
        narrow = words() == 1 && denominator.equals(m) ? new Modulus(m) : null;
    }

    @Override
    public void uniforms(long[] outputs, int from, double[] uniforms, int to, int count) {
        if (m.bitLength() <= 53) {
            double divisor = denominator.doubleValue();
            for (int i = 0; i < count; i++) {
                uniforms[to + i] = (double) outputs[from + i] / divisor;
            }
            return;
        }
        double largest = denominator.equals(m) ? BELOW_ONE : 1;
        for (int i = 0; i < count; i++) {
            uniforms[to + i] = Math.min(largest, fraction(outputs, from + i));
        }
    }

    @Override
    public Optional<Output> closed() {
        return Optional.of(new Residues(m, least() == 1, m.subtract(ONE)));
    }

    private double fraction(long[] outputs, int i) {
        if (narrow != null) {
            return narrow.fraction(outputs[i]);
        }
        return Modulus.fraction(
                words() == 1 ? Unsigned.toBig(outputs[i]) : Unsigned.toBig(outputs[2 * i + 1], outputs[2 * i]),
                denominator);
    }
}
