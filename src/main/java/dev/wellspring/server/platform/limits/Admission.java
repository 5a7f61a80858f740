package dev.wellspring.server.platform.limits;

import io.micrometer.core.instrument.MeterRegistry;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;

/** Rations heavy requests and memory, so that small requests and health checks always find both a thread and a heap. */
@Service
public class Admission {
    private static final long KIB = MemoryShare.KIB;

    private static final Logger LOG = LoggerFactory.getLogger(Admission.class);

    final Limits limits;
    final Semaphore heavy;
    final Semaphore waiting;
    private final long memoryBudget =
            Math.min(Integer.MAX_VALUE * KIB, MemoryPlan.ofThisProcess().requests());
    private final Semaphore memory = new Semaphore((int) (memoryBudget / KIB), true);

    public Admission(Limits limits, MeterRegistry meters) {
        this.limits = limits;
        if (!MemoryPlan.ofThisProcess().fits()) {
            LOG.warn(
                    "The service may pass its memory limit under load. It needs {} MiB in all, of which {} MiB lie outside the heap.",
                    MemoryPlan.SMALLEST_CONTAINER >> 20,
                    MemoryPlan.OUTSIDE_HEAP >> 20);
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

    /** Creates a share of the memory budget, with nothing reserved yet. */
    public MemoryShare share() {
        return new MemoryShare(memory, memoryBudget);
    }

    /** {@code clientLeft} is asked only on the calling thread. */
    public RequestBudget begin(BooleanSupplier clientLeft) {
        return new RequestBudget(this, clientLeft);
    }
}
