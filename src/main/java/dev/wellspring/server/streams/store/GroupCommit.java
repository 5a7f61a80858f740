package dev.wellspring.server.streams.store;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/**
 * Lets callers that arrive during one commit share the next, so that the wait for the disk is paid once for all of
 * them. The first in line runs the batch on its own thread, then hands the lead on. DeWitt and others, "Implementation
 * techniques for main memory database systems", SIGMOD 1984.
 */
final class GroupCommit<J> {
    private final Consumer<List<J>> commit;
    private List<Waiter<J>> waiting = new ArrayList<>();
    private boolean busy;

    /** {@code turn} completes with true to make the waiter the leader, and with false once its job is done. */
    private record Waiter<J>(J job, CompletableFuture<Boolean> turn) {}

    GroupCommit(Consumer<List<J>> commit) {
        this.commit = commit;
    }

    /** Returns once a batch with this job has been run. */
    void submit(J job) {
        Waiter<J> self = new Waiter<>(job, new CompletableFuture<>());
        if (enter(self) || self.turn().join()) {
            List<Waiter<J>> batch = takeAll();
            try {
                commit.accept(batch.stream().map(Waiter::job).toList());
            } finally {
                handOver();
                batch.forEach(waiter -> waiter.turn().complete(false));
            }
        }
    }

    private synchronized boolean enter(Waiter<J> waiter) {
        waiting.add(waiter);
        boolean leads = !busy;
        busy = true;
        return leads;
    }

    private synchronized List<Waiter<J>> takeAll() {
        List<Waiter<J>> batch = waiting;
        waiting = new ArrayList<>();
        return batch;
    }

    private synchronized void handOver() {
        busy = !waiting.isEmpty();
        if (busy) {
            waiting.get(0).turn().complete(true);
        }
    }
}
