package dev.wellspring.server.platform.limits;

import dev.wellspring.core.input.TooLargeException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** What one request, or one part of a job, holds of the memory that all share. */
public final class MemoryShare implements AutoCloseable {
    static final long KIB = 1024;

    private final Semaphore free;
    private final long capacity;
    /** In bytes. The semaphore counts whole KiB, so small reservations add up here until they fill one. */
    private long held;

    MemoryShare(Semaphore free, long capacity) {
        this.free = free;
        this.capacity = capacity;
    }

    public long capacity() {
        return capacity;
    }

    public synchronized long held() {
        return held;
    }

    /** Refuses a reservation that would exceed the whole budget, even if nothing else were running. */
    public synchronized void requireRoomFor(long bytes) {
        long units = (held + bytes) / KIB;
        if (units > capacity / KIB) {
            throw new TooLargeException("This request needs more than the " + (capacity >> 20)
                    + " MiB of memory that requests may hold (memoryBytes in /v1/limits): at least "
                    + ((units >> 10) + 1)
                    + " MiB, which takes a heap of " + MemoryPlan.heapFor(units * KIB)
                    + " MiB. Lower the count, send less, or raise -Xmx or the container's memory.");
        }
    }

    /** Reserves memory, or refuses at once if other work holds it. */
    public synchronized void reserve(long bytes) {
        requireRoomFor(bytes);
        if (!free.tryAcquire(unitsFor(bytes))) {
            throw new RefusedException(
                    RefusedException.Reason.BUSY,
                    "Other requests or jobs hold the memory that this one needs. Try again shortly.");
        }
        held += bytes;
    }

    /** Waits in line for a while, and says whether it got the memory. */
    public synchronized boolean reserveWithin(long bytes, Duration patience) throws InterruptedException {
        requireRoomFor(bytes);
        boolean got = free.tryAcquire(unitsFor(bytes), patience.toNanos(), TimeUnit.NANOSECONDS);
        held += got ? bytes : 0;
        return got;
    }

    public synchronized void release(long bytes) {
        long left = held - Math.min(held, bytes);
        free.release((int) (held / KIB - left / KIB));
        held = left;
    }

    @Override
    public void close() {
        release(Long.MAX_VALUE);
    }

    private int unitsFor(long moreBytes) {
        return (int) ((held + moreBytes) / KIB - held / KIB);
    }
}
