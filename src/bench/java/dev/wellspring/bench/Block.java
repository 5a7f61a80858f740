package dev.wellspring.bench;

import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** The work that every library is given: to put its next 1,024 outputs, values or vectors in one array. */
@FunctionalInterface
interface Block {
    int SIZE = 1024;

    /** Returns the array, so that JMH can keep the work from being optimised away. */
    Object fill();

    static Block ofOutputs(LongSupplier next) {
        long[] outputs = new long[SIZE];
        return () -> {
            for (int i = 0; i < SIZE; i++) {
                outputs[i] = next.getAsLong();
            }
            return outputs;
        };
    }

    static Block ofValues(DoubleSupplier next) {
        double[] values = new double[SIZE];
        return () -> {
            for (int i = 0; i < SIZE; i++) {
                values[i] = next.getAsDouble();
            }
            return values;
        };
    }

    /** Element by element, so that C2 need not allocate a vector that the library makes inline. */
    static Block ofTriples(Supplier<double[]> next) {
        double[] values = new double[3 * SIZE];
        return () -> {
            for (int i = 0; i < 3 * SIZE; i += 3) {
                double[] triple = next.get();
                values[i] = triple[0];
                values[i + 1] = triple[1];
                values[i + 2] = triple[2];
            }
            return values;
        };
    }

    static Block ofPermutations(int n, Supplier<int[]> next) {
        int[] values = new int[n * SIZE];
        return () -> {
            for (int i = 0; i < SIZE; i++) {
                System.arraycopy(next.get(), 0, values, n * i, n);
            }
            return values;
        };
    }
}
