package dev.wellspring.core.math;

import java.util.List;

/**
 * Hot loops that vector instructions can replace with identical results. Each method processes as many leading elements
 * as fill whole vectors, and returns that count; the caller's scalar loop does the rest. The defaults process none.
 */
public interface Kernels {
    /** Chosen once. The library's jar has no vector code, and a JVM has the module only if it was asked for. */
    Kernels CHOSEN = choose();

    /** The width of the vectors; 0 for the scalar path. */
    default int bits() {
        return 0;
    }

    /** The names of the loops that it takes over. */
    default List<String> loops() {
        return List.of();
    }

    /**
     * Blocks of Philox4x64-10, with two keys for each round. {@code shared} has the counter's low word, which does not carry, and
     * then the four terms of the first two rounds that are the same for all blocks.
     */
    default int philox(long[] shared, long[] multipliers, long[] keys, long[] outputs, int at, int blocks) {
        return 0;
    }

    /** The top 53 bits of each word, as a binary fraction. */
    default int uniforms(long[] words, int from, double[] values, int to, int count) {
        return 0;
    }

    /** Adds the number of ones in each of the 64 places of the words to that place's counter. */
    default int addOnes(long[] words, int count, long[] ones) {
        return 0;
    }

    /** Sets bit i of the array if {@code values[i] - first} is below {@code span}, unsigned, and clears it otherwise. It fills whole longs. */
    default int markRange(int[] values, int count, int first, int span, long[] bits) {
        return 0;
    }

    /** {@link Elementary#logs}, with its tables. */
    default int logs(double[] values, int count, double[] heads, double[] rests) {
        return 0;
    }

    /** {@link Elementary#logsOfComplements}, with its tables. */
    default int logsOfComplements(double[] values, int count, double[] heads, double[] rests) {
        return 0;
    }

    /** The shortest decimals of up to a row of finite values. */
    default int decimals(double[] values, int from, int count, DecimalDigits digits) {
        return 0;
    }

    /**
     * Appends the indices of the values further than {@code radius} from 1/2, and returns the list's new length. Unlike
     * the other kernels, it processes every element.
     */
    default int farFromHalf(double[] values, int from, int count, double radius, int[] places, int before) {
        int found = before;
        for (int i = from; i < count; i++) {
            places[found] = i;
            found += Branchless.less(radius, Math.abs(values[i] - 0.5));
        }
        return found;
    }

    private static Kernels choose() {
        try {
            Class.forName("jdk.incubator.vector.Vector");
            return (Kernels) Class.forName("dev.wellspring.vector.VectorKernels")
                    .getMethod("forThisProcessor")
                    .invoke(null);
        } catch (ClassNotFoundException absent) {
            return new Kernels() {};
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The vector path cannot start", e);
        }
    }
}
