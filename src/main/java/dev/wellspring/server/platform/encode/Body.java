package dev.wellspring.server.platform.encode;

import org.jspecify.annotations.Nullable;

/** A response body that is made one chunk at a time, in constant memory. */
@FunctionalInterface
public interface Body {
    /** Fills an empty chunk. Returns false if that was the last. */
    boolean next(Chunk chunk);

    /**
     * Gives up about this many bytes from the front, as a body that another thread can make at the same time as the
     * rest. Null where they can only be made in order, and near the end, which is always left to {@link #next}.
     */
    default @Nullable Body splitOff(int bytes) {
        return null;
    }

    /** How many threads should send it, if it is long. A third slows a body that is slow to make. */
    default int threads() {
        return 2;
    }
}
