package dev.wellspring.core;

import java.math.BigInteger;
import java.util.function.DoubleSupplier;

/** A distribution's values at an address, for one thread at a time. A discrete law's are whole numbers. */
public sealed interface VariateStream extends DoubleSupplier permits BufferedVariates {
    /** {@return the next value} */
    @Override
    double getAsDouble();

    /**
     * Fills an array with the next values.
     *
     * @param values the array
     */
    void fill(double[] values);

    /**
     * For a rejection method, the values since the last call are made again to find it.
     *
     * @return the offset after the values taken so far: the service's {@code nextOffset}
     */
    BigInteger offset();
}
