package dev.wellspring.server.platform.encode;

import org.jspecify.annotations.Nullable;

/** A response body that is made one chunk at a time, in constant memory. */
@FunctionalInterface
public interface Body {
    /** Fills an empty chunk. Returns false if that was the last. */
    boolean next(Chunk chunk);

    /**
     * Splits off about this many bytes from the front, as a body that another thread can generate concurrently. Returns
     * null if the bytes can only be generated in order, or near the end, which is always left to {@link #next}.
     */
    default @Nullable Body splitOff(int bytes) {
        return null;
    }

    /** How many threads should send a long body. A third thread slows down a body that is costly to generate. */
    default int threads() {
        return 2;
    }
}
