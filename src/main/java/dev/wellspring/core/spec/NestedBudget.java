package dev.wellspring.core.spec;

import java.util.concurrent.atomic.AtomicLong;

/** The budget of one stage of some work. It may add a check of its own, and closing it releases what the stage reserved. */
public final class NestedBudget implements Budget, AutoCloseable {
    private final Budget outer;
    private final Runnable extraCheck;
    private final AtomicLong held = new AtomicLong();

    public NestedBudget(Budget outer, Runnable extraCheck) {
        this.outer = outer;
        this.extraCheck = extraCheck;
    }

    @Override
    public void check() {
        outer.check();
        extraCheck.run();
    }

    @Override
    public void reserve(long bytes) {
        outer.reserve(bytes);
        held.addAndGet(bytes);
    }

    @Override
    public void release(long bytes) {
        outer.release(bytes);
        held.addAndGet(-bytes);
    }

    @Override
    public long capacity() {
        return outer.capacity();
    }

    @Override
    public void progress() {
        outer.progress();
    }

    @Override
    public void close() {
        outer.release(Math.max(0, held.getAndSet(0)));
    }
}
