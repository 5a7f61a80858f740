package dev.wellspring.parallel;

import dev.wellspring.core.spec.CurrentBudget;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Shares independent pieces of one request among the cores. What a piece computes never depends on its thread. */
public final class Parallel {
    public static final int CORES = Runtime.getRuntime().availableProcessors();

    private Parallel() {}

    /**
     * Runs pieces 0 to {@code count - 1} on the caller and up to {@code threads - 1} helpers. The caller never waits for
     * a helper to become free, so a busy machine only makes this sequential. Throws the failure of the lowest piece.
     */
    public static void run(int count, int threads, IntConsumer piece) {
        AtomicInteger next = new AtomicInteger();
        CountDownLatch finished = new CountDownLatch(count);
        ConcurrentSkipListMap<Integer, Throwable> failures = new ConcurrentSkipListMap<>();
        Runnable worker = () -> {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                try {
                    if (failures.floorKey(i) == null) {
                        piece.accept(i);
                    }
                } catch (RuntimeException | Error e) {
                    failures.put(i, e);
                } finally {
                    finished.countDown();
                }
            }
        };
        for (int i = 1; i < Math.min(threads, count); i++) {
            HelperThreads.offer(CurrentBudget.carriedInto(worker));
        }
        worker.run();
        if (finished.getCount() > 0) {
            CpuScheduler.CORES.leave();
        }
        try {
            finished.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted");
        }
        if (!failures.isEmpty()) {
            throw HelperThreads.unchecked(failures.firstEntry().getValue());
        }
    }
}
