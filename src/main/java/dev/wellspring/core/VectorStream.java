package dev.wellspring.core;

import dev.wellspring.core.input.BadInputException;
import java.math.BigInteger;
import java.util.function.Supplier;

/** A distribution's vectors at an address, for one thread at a time. */
public final class VectorStream implements Supplier<double[]> {
    private final VariateStream elements;
    private final int dimension;

    VectorStream(VariateStream elements, int dimension) {
        this.elements = elements;
        this.dimension = dimension;
    }

    /** {@return the length of each vector} */
    public int dimension() {
        return dimension;
    }

    /** {@return the next vector, in a new array} */
    @Override
    public double[] get() {
        double[] vector = new double[dimension];
        elements.fill(vector);
        return vector;
    }

    /**
     * Fills an array with the next vectors, one after another.
     *
     * @param values an array whose length is a multiple of the dimension
     */
    public void fill(double[] values) {
        if (values.length % dimension != 0) {
            throw new WellspringException(new BadInputException(
                    "values",
                    "has " + values.length + " elements, which is no multiple of the dimension, " + dimension + "."));
        }
        elements.fill(values);
    }

    /** {@return the offset after the vectors taken so far: the service's <code>nextOffset</code>} */
    public BigInteger offset() {
        return elements.offset();
    }
}
