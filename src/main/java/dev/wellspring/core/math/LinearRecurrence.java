package dev.wellspring.core.math;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * X' = a1 X[i] + a2 X[i-1] + ... mod m, with states held oldest first. Jumps raise x to a power modulo the
 * characteristic polynomial: Fiduccia, "An efficient formula for linear recurrences", SIAM J. Computing 14 (1985).
 */
public final class LinearRecurrence {
    private final long[] coefficients;
    private final Modulus modulus;
    private final int order;

    public LinearRecurrence(long[] coefficients, Modulus modulus) {
        this.coefficients = coefficients.clone();
        this.modulus = modulus;
        order = coefficients.length;
    }

    /** The value that follows the {@code order} values ending just before {@code end}. */
    public long next(long[] values, int end) {
        long sum = 0;
        for (int i = 0; i < order; i++) {
            if (coefficients[i] != 0) {
                sum = modulus.add(sum, modulus.multiply(coefficients[i], values[end - 1 - i]));
            }
        }
        return sum;
    }

    /** Steps a state in place, and returns its newest value. */
    public long step(long[] state) {
        long next = next(state, order);
        System.arraycopy(state, 1, state, 0, order - 1);
        state[order - 1] = next;
        return next;
    }

    public long[] advance(long[] state, BigInteger steps) {
        long[] weights = powerOfX(steps);
        long[] values = Arrays.copyOf(state, 2 * order - 1);
        for (int i = order; i < values.length; i++) {
            values[i] = next(values, i);
        }
        long[] advanced = new long[order];
        for (int j = 0; j < order; j++) {
            for (int i = 0; i < order; i++) {
                advanced[j] = modulus.add(advanced[j], modulus.multiply(weights[i], values[i + j]));
            }
        }
        return advanced;
    }

    private long[] powerOfX(BigInteger exponent) {
        long[] power = new long[order];
        power[0] = 1;
        for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
            int timesX = exponent.testBit(bit) ? 1 : 0;
            long[] square = new long[2 * order];
            for (int i = 0; i < order; i++) {
                for (int j = 0; j < order; j++) {
                    square[i + j + timesX] = modulus.add(square[i + j + timesX], modulus.multiply(power[i], power[j]));
                }
            }
            for (int top = square.length - 1; top >= order; top--) {
                for (int i = 0; i < order; i++) {
                    if (coefficients[i] != 0) {
                        square[top - 1 - i] =
                                modulus.add(square[top - 1 - i], modulus.multiply(square[top], coefficients[i]));
                    }
                }
            }
            power = square;
        }
        return power;
    }
}
