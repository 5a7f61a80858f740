package dev.wellspring.core;

import java.math.BigInteger;
import java.util.random.RandomGenerator;

/**
 * The uniforms at an address, for one thread at a time.
 *
 * <p>{@link #nextDouble()}, {@link #nextLong()} and {@link #fill} give the same values in every release. The methods
 * inherited from {@link RandomGenerator}, such as {@code nextInt(bound)} and {@code nextGaussian()}, are the JDK's
 * algorithms over those two: they are sound, but differ from the service's and may change with the JDK. For values that
 * never change, use {@link Wellspring#variate(String)}.
 */
public sealed interface UniformStream extends RandomGenerator permits Uniforms.Direct, Uniforms.Buffered {
    /** {@return the next uniform, in [0, 1)} */
    @Override
    double nextDouble();

    /**
     * Bits have no antithetic partner, so an antithetic address refuses this, and the inherited methods that use it.
     *
     * @return one 64-bit output, or the top bits of as many narrower ones as it takes, the first highest
     */
    @Override
    long nextLong();

    /**
     * Fills an array with the next uniforms.
     *
     * @param values the array
     */
    default void fill(double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = nextDouble();
        }
    }

    /** {@return the offset after the values taken so far: the service's <code>nextOffset</code>} */
    BigInteger offset();
}
