package dev.wellspring.core.generator;

/** A generator standing at some position. Each request has its own, so none is thread-safe. */
@FunctionalInterface
public interface Generator {
    /** Writes the next {@code count} outputs as unsigned integers, each in {@link Output#words()} longs. */
    void fill(long[] outputs, int count);

    /** A generator of 64-bit words that also writes uniforms, since a separate pass would be a third of its cost. */
    interface WithUniforms extends Generator {
        /** Writes the {@link Output#uniformOfWord} of each of the next {@code count} outputs. */
        void fill(double[] uniforms, int count);
    }

    /** A generator of 64-bit words that are bytes to begin with. */
    interface WithBytes extends Generator {
        /** Writes the next {@code count} outputs, little-endian. */
        void fill(byte[] bytes, int at, int count);
    }

    /** A generator of 64-bit words whose step costs less than reading a word back from a block. */
    interface Stepwise extends Generator {
        long next();

        /** How many outputs it has given. It keeps the count itself, since a store to a second object can double a step's time. */
        long steps();
    }
}
