package dev.wellspring.server.platform.limits;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.generator.Algorithm;
import dev.wellspring.core.input.TimeLimitException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.parallel.CpuScheduler;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;

/** One request's share of the service's threads, time and memory, held until it is closed. */
public final class RequestBudget implements Budget, AutoCloseable {
    /** A request for more numbers than this is heavy. */
    private static final long LIGHT = 1 << 16;

    private static final long POLL_NANOS = 100_000_000;

    /** A request that has computed for this long has turned out to be heavy. */
    private static final long LIGHT_NANOS = 1_000_000_000;

    /**
     * A position with more bits than this is heavy, since a jump's cost grows with them. Ordinary addresses have far
     * fewer.
     */
    private static final int LIGHT_POSITION_BITS = 512;

    private final Limits limits;
    private final Semaphore heavy;
    private final Semaphore waiting;
    private final MemoryShare memory;
    private final Thread owner = Thread.currentThread();
    private final BooleanSupplier clientLeft;
    private volatile long started = System.nanoTime();
    private long polled = started;
    private volatile boolean abandoned;
    private volatile boolean isHeavy;
    private volatile boolean blocksOthers;
    private boolean mayWait;
    private boolean settled;

    RequestBudget(Admission admission, BooleanSupplier clientLeft) {
        limits = admission.limits;
        heavy = admission.heavy;
        waiting = admission.waiting;
        memory = admission.share();
        this.clientLeft = clientLeft;
    }

    /** Admits work on about this many numbers. */
    public void admit(long numbers) {
        if (numbers > LIGHT) {
            admitHeavy();
        }
    }

    /** Admits work at an address. Reaching one is heavy in itself where the generator has to step, search or wait. */
    public void admit(Address address, long numbers) {
        Algorithm algorithm = address.algorithm();
        admit(numbers);
        admit(
                algorithm.reach() == Algorithm.Reach.STEPS
                        ? address.offset().min(Algorithm.MAX_STEPS).longValue()
                        : 0);
        if ((address.isSegmented() && algorithm.hasCostlyLength())
                || address.position().bitLength() > LIGHT_POSITION_BITS
                || algorithm.mayWait()) {
            admitHeavy();
        }
    }

    /** Admits a request that may hold its thread while it waits for its body or for the database. */
    public void admitWaiting() {
        if (!waiting.tryAcquire()) {
            throw new RefusedException(
                    RefusedException.Reason.BUSY,
                    "The limit of " + limits.waitingRequests()
                            + " requests that wait for a body or the database is reached. Try again shortly.");
        }
        mayWait = true;
    }

    /**
     * Marks the point after which the request is never refused as heavy, since that would lose a draw or cut off a
     * reply.
     */
    public void settle() {
        settled = true;
        blocksOthers = false;
    }

    /** Exempts the request from CPU scheduling until {@link #settle}, since it may hold a database lock. */
    public void mayHoldLocks() {
        blocksOthers = true;
    }

    public void admitHeavy() {
        if (!isHeavy && !heavy.tryAcquire()) {
            throw new RefusedException(
                    RefusedException.Reason.BUSY,
                    "The limit of " + limits.heavyRequests()
                            + " heavy requests at once is reached. Try again shortly.");
        }
        isHeavy = true;
    }

    /** Restarts the limit on compute time, so that time spent waiting for the client does not count. */
    public void restartClock() {
        started = System.nanoTime();
    }

    @Override
    public void check() {
        if (isHeavy && !blocksOthers) {
            CpuScheduler.CORES.acquireSlot();
        }
        long now = System.nanoTime();
        if (Thread.currentThread().equals(owner) && now - polled > POLL_NANOS) {
            polled = now;
            abandoned = clientLeft.getAsBoolean();
            if (!settled && now - started > LIGHT_NANOS) {
                admitHeavy();
            }
        }
        if (abandoned) {
            throw new ClientLeftException();
        }
        if (now - started > limits.computeTime().toNanos()) {
            throw new TimeLimitException("the work passed the limit of "
                    + limits.computeTime().toSeconds() + " seconds (computeSeconds in /v1/limits). Ask for less.");
        }
    }

    @Override
    public void reserve(long bytes) {
        memory.reserve(bytes);
    }

    @Override
    public long capacity() {
        return memory.capacity();
    }

    @Override
    public void progress() {
        restartClock();
    }

    @Override
    public void release(long bytes) {
        memory.release(bytes);
    }

    @Override
    public synchronized void close() {
        CpuScheduler.CORES.leave();
        if (!isHeavy) {
            CpuScheduler.CORES.sawSmallRequest();
        }
        memory.close();
        heavy.release(isHeavy ? 1 : 0);
        waiting.release(mayWait ? 1 : 0);
        mayWait = false;

        isHeavy = false;
    }
}
