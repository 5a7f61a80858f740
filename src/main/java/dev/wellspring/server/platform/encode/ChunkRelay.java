package dev.wellspring.server.platform.encode;

import dev.wellspring.core.spec.CurrentBudget;
import dev.wellspring.parallel.CpuScheduler;
import dev.wellspring.parallel.HelperThreads;
import dev.wellspring.parallel.Parallel;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/**
 * Sends a long body from several threads in turn. Each writes what it made, which is still in its core's cache. Where the
 * body can be split they also make chunks at the same time; otherwise one makes while another writes.
 */
public final class ChunkRelay {
    /** A reply shorter than this many chunks is over before a second thread would pay. */
    private static final int CHUNKS_ALONE = 8;

    /** Large enough that waking the next thread is a small part of a chunk's cost. */
    private static final int SIZE = 1 << 20;

    /** Limits how many replies use extra threads. With more under way, the cores are busy anyway. */
    private static final Semaphore PARTNERS = new Semaphore(Parallel.CORES > 1 ? 2 * Parallel.CORES : 0);

    private final Body body;
    private final OutputStream out;

    /** Completes when the chunk claimed last has been written, and fails if it or any before it did. */
    private CompletableFuture<Boolean> lastWritten = CompletableFuture.completedFuture(true);

    private boolean ended;

    /** {@code part} is null if the chunk has already been made. */
    private record Claim(@Nullable Body part, CompletableFuture<Boolean> turn, CompletableFuture<Boolean> written) {}

    private ChunkRelay(Body body, OutputStream out) {
        this.body = body;
        this.out = out;
    }

    /** Sends the rest of a body, starting in an empty chunk. */
    public static void send(Body body, Chunk chunk, OutputStream out) throws IOException {
        for (int sent = 0; sent < CHUNKS_ALONE || !PARTNERS.tryAcquire(); sent = Math.min(sent + 1, CHUNKS_ALONE)) {
            CpuScheduler.CORES.acquireSlot();
            boolean more = body.next(chunk);
            chunk.drainTo(out);
            if (!more) {
                return;
            }
        }
        ChunkRelay relay = new ChunkRelay(body, out);
        try {
            CompletableFuture<?>[] runs = new CompletableFuture<?>[body.threads()];
            // The last task runs on this thread.
            Arrays.setAll(
                    runs,
                    i -> CompletableFuture.runAsync(
                            CurrentBudget.carriedInto(relay::run),
                            i < runs.length - 1 ? HelperThreads.THREADS : Runnable::run));
            CompletableFuture.allOf(runs).join();
        } catch (CompletionException e) {
            throw HelperThreads.unchecked(Objects.requireNonNullElse(e.getCause(), e));
        } finally {
            PARTNERS.release();
        }
    }

    private void run() {
        Chunk chunk = new Chunk(SIZE);
        for (Claim claim = claim(chunk); claim != null; claim = claim(chunk)) {
            try {
                if (claim.part != null) {
                    CpuScheduler.CORES.acquireSlot();
                    chunk.holdAll(claim.part);
                }
                CpuScheduler.CORES.leave();
                claim.turn.join();
                chunk.drainTo(out);
                claim.written.complete(true);
            } catch (IOException | RuntimeException | Error e) {
                claim.written.completeExceptionally(e);
                throw e instanceof CompletionException earlier ? earlier : new CompletionException(e);
            }
        }
    }

    private synchronized @Nullable Claim claim(Chunk chunk) {
        if (ended) {
            return null;
        }
        // Set first, so that a body which throws is never asked again.
        ended = true;
        Body part = body.splitOff(SIZE);
        if (part == null) {
            CpuScheduler.CORES.acquireSlot();
        }
        ended = part == null && !body.next(chunk);
        CompletableFuture<Boolean> turn = lastWritten;
        lastWritten = new CompletableFuture<>();
        return new Claim(part, turn, lastWritten);
    }
}
