package dev.wellspring.parallel;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;

/** The threads that lend spare cores to requests. There is no queue: work that finds none free is done by its caller. */
public final class HelperThreads {
    private static final Semaphore FREE = new Semaphore(Parallel.CORES - 1);

    /** An unbounded pool, for callers that limit their own number of threads. */
    public static final Executor THREADS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "wellspring-helper");
        thread.setDaemon(true);
        return thread;
    });

    private HelperThreads() {}

    /** Starts the task if a core is free, and says whether it did. */
    public static boolean offer(Runnable task) {
        if (!FREE.tryAcquire()) {
            return false;
        }
        THREADS.execute(() -> {
            try {
                task.run();
            } finally {
                CpuScheduler.CORES.leave();
                FREE.release();
            }
        });
        return true;
    }

    /** Converts a helper thread's failure so that the caller's thread can rethrow it. */
    public static RuntimeException unchecked(Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        return failure instanceof RuntimeException runtime ? runtime : new IllegalStateException(failure);
    }
}
