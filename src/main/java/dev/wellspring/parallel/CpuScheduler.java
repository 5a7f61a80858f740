package dev.wellspring.parallel;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Shares the cores among heavy work, first come first served, in time slices of a few milliseconds. The other heavy
 * threads sleep, so a small request finds a core at once. Each slot is a lease that expires, so a thread that has
 * blocked, or is in a long sort, cannot hold up the others.
 */
public final class CpuScheduler {
    public static final CpuScheduler CORES = new CpuScheduler(Parallel.CORES, Duration.ofMillis(50));

    /** The time slice. It is long compared with a switch of threads, which costs a wake-up and a cold cache. */
    private static final long TIME_SLICE_NANOS = 2_000_000;

    /** For this long after a small request, one core is kept free in case another follows. */
    private static final long YIELD_WINDOW_NANOS = 20_000_000;

    private record Lease(long since) {}

    private final int count;
    private final long leaseNanos;

    @SuppressWarnings("ThreadLocalUsage") // Outside tests there is one instance.
    private final ThreadLocal<@Nullable Lease> mine = new ThreadLocal<>();

    /** A fair lock: the thread that holds it gets the next free slot. */
    private final ReentrantLock line = new ReentrantLock(true);

    /** The current leases, oldest first. Access is synchronized on the deque. */
    private final Deque<Lease> leases = new ArrayDeque<>();

    private volatile @Nullable Thread next;
    private volatile long lastSmall = System.nanoTime() - YIELD_WINDOW_NANOS;

    CpuScheduler(int count, Duration lease) {
        this.count = count;
        leaseNanos = lease.toNanos();
    }

    /** Called between blocks of heavy work. Waits for a slot, unless this thread's time slice is still running. */
    public void acquireSlot() {
        Lease lease = mine.get();
        if (lease != null && System.nanoTime() - lease.since() < TIME_SLICE_NANOS) {
            return;
        }
        leave();
        line.lock();
        try {
            next = Thread.currentThread();
            for (long wait = tryLease(); wait > 0 && !Thread.currentThread().isInterrupted(); wait = tryLease()) {
                LockSupport.parkNanos(this, wait);
            }
            next = null;
        } finally {
            line.unlock();
        }
    }

    /** Gives up this thread's slot. Call it before waiting for a client or another thread, and when work ends. */
    public void leave() {
        Lease lease = mine.get();
        if (lease != null) {
            mine.remove();
            synchronized (leases) {
                leases.remove(lease);
            }
            LockSupport.unpark(next);
        }
    }

    public void sawSmallRequest() {
        lastSmall = System.nanoTime();
    }

    /** 0 if this thread now has a slot, and otherwise the nanoseconds until a lease runs out. */
    private long tryLease() {
        synchronized (leases) {
            long now = System.nanoTime();
            leases.removeIf(lease -> now - lease.since() >= leaseNanos);
            boolean crowded = line.getQueueLength() >= count && now - lastSmall < YIELD_WINDOW_NANOS;
            if (leases.size() >= Math.max(1, crowded ? count - 1 : count)) {
                return Math.max(1, leases.getFirst().since() + leaseNanos - now);
            }
            mine.set(new Lease(now));
            leases.addLast(Objects.requireNonNull(mine.get()));
            return 0;
        }
    }
}
