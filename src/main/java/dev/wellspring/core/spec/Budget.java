package dev.wellspring.core.spec;

/** How long work stays within its limits. Both methods throw to end the work. */
public interface Budget {
    /** For use outside a request. */
    Budget UNLIMITED = new Budget() {
        @Override
        public void check() {}

        @Override
        public void reserve(long bytes) {}
    };

    /** Called between blocks, from any thread: ends work that is out of time or whose client has left. */
    void check();

    /** Called before a large allocation. The memory is held until the request ends. */
    void reserve(long bytes);
}
