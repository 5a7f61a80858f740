package dev.wellspring.server.platform.limits;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.generator.Algorithm;
import dev.wellspring.core.spec.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.TooLargeException;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;

/** Rations heavy requests and memory, so that small requests and health checks always find both a thread and a heap. */
@Service
public class Admission {
    private static final long KIB = 1024;

    private static final Logger LOG = LoggerFactory.getLogger(Admission.class);

    private final Limits limits;
    private final Semaphore heavy;
    private final Semaphore waiting;
    private final long memoryBudget =
            Math.min(Integer.MAX_VALUE * KIB, MemoryPlan.ofThisProcess().requests());
    private final Semaphore memory = new Semaphore((int) (memoryBudget / KIB));

    public Admission(Limits limits, MeterRegistry meters) {
        this.limits = limits;
        if (MemoryPlan.ofThisProcess().total() < MemoryPlan.SMALLEST_CONTAINER) {
            LOG.warn(
                    "The service has less than {} MiB of memory in all, and may pass its limit under load.",
                    MemoryPlan.SMALLEST_CONTAINER >> 20);
        }
        heavy = new Semaphore(limits.heavyRequests());
        waiting = new Semaphore(limits.waitingRequests());
        meters.gauge("wellspring.heavy.requests", heavy, free -> limits.heavyRequests() - free.availablePermits());
        meters.gauge(
                "wellspring.waiting.requests", waiting, free -> limits.waitingRequests() - free.availablePermits());
    }

    /** The bytes that all requests together may hold. */
    public long memoryBudget() {
        return memoryBudget;
    }

    /** {@code clientLeft} is asked only on the calling thread. */
    public Work begin(BooleanSupplier clientLeft) {
        return new Work(clientLeft);
    }

    /** One request's share, held until it is closed. */
    public final class Work implements Budget, AutoCloseable {
        /** A request for more numbers than this is heavy. */
        private static final long LIGHT = 1 << 16;

        private static final long POLL_NANOS = 100_000_000;

        /** A request that has computed for this long has turned out to be heavy. */
        private static final long LIGHT_NANOS = 1_000_000_000;

        /** A jump costs in proportion to the length of its position, which no ordinary address brings near this. */
        private static final int LIGHT_POSITION_BITS = 512;

        private final Thread owner = Thread.currentThread();
        private final BooleanSupplier clientLeft;
        private volatile long started = System.nanoTime();
        private long polled = started;
        private volatile boolean abandoned;
        private boolean isHeavy;
        private boolean mayWait;
        private boolean settled;
        private long reserved;

        private Work(BooleanSupplier clientLeft) {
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
                    || address.id().equals("device")
                    || address.id().equals("random-org")) {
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

        /** From here on the request is not refused for being heavy, since that would lose a draw or break a reply. */
        public void settle() {
            settled = true;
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

        /** Starts the compute time afresh, after a wait that was the client's. */
        public void restartClock() {
            started = System.nanoTime();
        }

        @Override
        public void check() {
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
                throw new BadInputException(
                        "count",
                        "the work passed the limit of " + limits.computeTime().toSeconds()
                                + " seconds (computeSeconds in /v1/limits). Ask for less.");
            }
        }

        @Override
        public synchronized void reserve(long bytes) {
            long units = bytes / KIB;
            if (reserved + units > memoryBudget / KIB) {
                throw new TooLargeException(
                        "This request needs more than the " + (memoryBudget >> 20)
                                + " MiB of memory that requests may hold (memoryBytes in /v1/limits). Lower the count, send less, or raise -Xmx or the container's memory.");
            }
            if (!memory.tryAcquire((int) units)) {
                throw new RefusedException(
                        RefusedException.Reason.BUSY,
                        "Other requests hold the memory that this one needs. Try again shortly.");
            }
            reserved += units;
        }

        @Override
        public synchronized void close() {
            memory.release((int) reserved);
            heavy.release(isHeavy ? 1 : 0);
            waiting.release(mayWait ? 1 : 0);
            mayWait = false;
            reserved = 0;
            isHeavy = false;
        }
    }
}
