package dev.wellspring.server.platform.limits;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;

/**
 * How the process's memory is shared out. A container's limit covers what lies outside the heap too.
 *
 * @param total the container's limit, or the machine's memory
 */
public record MemoryPlan(long heap, long total) {

    private static final long MIB = 1 << 20;

    /** The least that the service is known to stay within. */
    public static final long SMALLEST_CONTAINER = 320 * MIB;

    /** What the service needs of the heap for itself and for streaming. */
    private static final long BASE_HEAP = 64 * MIB;

    /** Classes, compiled code, the compiler's work, thread stacks and SQLite. */
    static final long OUTSIDE_HEAP = 208 * MIB;

    private static final long LEAST_BUDGET = 16 * MIB;

    public static MemoryPlan ofThisProcess() {
        long total =
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
        HotSpotDiagnosticMXBean options = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        try {
            total = options == null
                    ? total
                    : Math.min(
                            total, Long.parseLong(options.getVMOption("MaxRAM").getValue()));
        } catch (IllegalArgumentException absent) {
            // Not every JVM has the option.
        }
        return new MemoryPlan(Runtime.getRuntime().maxMemory(), total);
    }

    /** Whether the process stays within the limit even with a full heap. */
    public boolean fits() {
        return total >= SMALLEST_CONTAINER && heap + OUTSIDE_HEAP <= total + 4 * MIB;
    }

    /** What all requests together may hold. The collector grows the heap well past what is in use, hence the half. */
    public long requests() {
        long spare = total - OUTSIDE_HEAP - BASE_HEAP;
        long byHeap = (heap - BASE_HEAP) / 4 * 3;
        return Math.max(LEAST_BUDGET, heap + OUTSIDE_HEAP <= total ? byHeap : Math.min(byHeap, spare / 2));
    }

    /** For the buffers of all connections. They are direct memory, which the JVM caps at the size of the heap. */
    public long socketBuffers() {
        return Math.max(LEAST_BUDGET, Math.min(heap / 4 * 3, total - OUTSIDE_HEAP - heap));
    }

    /** In MiB, a heap that lets requests hold so many bytes. Some collectors keep a tenth of it for themselves. */
    public static long heapFor(long bytes) {
        return (bytes / 3 * 4 + BASE_HEAP) / MIB * 9 / 8 + 1;
    }
}
