package dev.wellspring.core.spec;

/** The time and memory that some work may take. A request, a job and a library call each supply one. */
public interface Budget {
    Budget UNLIMITED = new Budget() {
        @Override
        public void check() {}

        @Override
        public void reserve(long bytes) {}

        @Override
        public void release(long bytes) {}
    };

    /** Called between blocks, from any thread. It throws to end work that is out of time or no longer wanted. */
    void check();

    /** Called before a large allocation, and throws to refuse it. The memory is held until released, or the work ends. */
    void reserve(long bytes);

    void release(long bytes);

    /** The most that it could ever reserve. */
    default long capacity() {
        return Long.MAX_VALUE;
    }

    /** Reports that one part of long work is done, which restarts the time limit. */
    default void progress() {}
}
