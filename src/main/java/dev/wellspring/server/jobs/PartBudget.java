package dev.wellspring.server.jobs;

import dev.wellspring.core.input.TimeLimitException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.parallel.CpuScheduler;
import dev.wellspring.server.platform.limits.MemoryShare;
import java.time.Duration;
import java.util.function.BooleanSupplier;

/** The time and memory of one attempt at a part. It ends the work within a second once that is no longer wanted. */
final class PartBudget implements Budget, AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(500);
    private static final long NEGLIGIBLE_BYTES = 1 << 20;

    /** The job has ended, or this replica is stopping. */
    static final class Stopped extends RuntimeException {
        Stopped() {
            super("The part is no longer wanted here", null, false, false);
        }
    }

    private final MemoryShare memory;
    private final Duration limit;
    private final BooleanSupplier wanted;
    private volatile long started = System.nanoTime();
    private volatile long polled = started;

    PartBudget(MemoryShare memory, Duration limit, BooleanSupplier wanted) {
        this.memory = memory;
        this.limit = limit;
        this.wanted = wanted;
    }

    double seconds() {
        return Math.rint((double) (System.nanoTime() - started) / 1e6) / 1000;
    }

    @Override
    public void check() {
        CpuScheduler.CORES.acquireSlot();
        long now = System.nanoTime();
        if (now - polled > POLL.toNanos()) {
            polled = now;
            requireWanted();
        }
        if (now - started > limit.toNanos()) {
            throw new TimeLimitException(
                    "It passed the limit of " + limit.toSeconds() + " seconds (jobPartSeconds in /v1/limits).");
        }
    }

    /**
     * Reserves memory. A part waits for it only while holding almost none, so that two parts cannot deadlock. The wait
     * does not count towards its time limit.
     */
    @Override
    public void reserve(long bytes) {
        if (bytes < NEGLIGIBLE_BYTES || memory.held() >= NEGLIGIBLE_BYTES) {
            memory.reserve(bytes);
            return;
        }
        long spent = System.nanoTime() - started;
        try {
            while (!memory.reserveWithin(bytes, POLL)) {
                requireWanted();
            }
        } catch (InterruptedException e) {
            throw new Stopped();
        }
        started = System.nanoTime() - spent;
    }

    @Override
    public void release(long bytes) {
        memory.release(bytes);
    }

    @Override
    public long capacity() {
        return memory.capacity();
    }

    @Override
    public void close() {
        CpuScheduler.CORES.leave();
        memory.close();
    }

    private void requireWanted() {
        if (!wanted.getAsBoolean()) {
            throw new Stopped();
        }
    }
}
