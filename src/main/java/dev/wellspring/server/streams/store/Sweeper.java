package dev.wellspring.server.streams.store;

import dev.wellspring.server.platform.db.Database;
import dev.wellspring.server.platform.db.StoreUnavailableException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * Deletes rows in short transactions, so that draws can run in between. Deleting a stream only moves it to a reserved
 * owner, so the pending clean-up survives a restart and needs no table of its own.
 */
@Component
public class Sweeper {

    static final String DELETED = "/deleted";

    private static final int ROWS = 1000;
    private static final int SUBSTREAMS = 50;

    private final Database database;

    Sweeper(Database database) {
        this.database = database;
    }

    /** Removes the ledger's entries below {@code before}, oldest first. {@code between} may throw to end the work. */
    public void prune(StoredSubstream substream, long before, Runnable between) {
        while (inBatches(() -> deleteEntries(substream.id(), before, ROWS)) > 0) {
            between.run();
        }
    }

    @Scheduled(fixedDelay = 1, initialDelay = 1, timeUnit = TimeUnit.SECONDS)
    void sweep() {
        try {
            while (database.fault() == null && !Thread.currentThread().isInterrupted()) {
                Optional<Long> stream =
                        database.read(() -> database.sql("SELECT id FROM streams WHERE owner = ? ORDER BY name LIMIT 1")
                                .param(DELETED)
                                .query((row, number) -> row.getLong(1))
                                .optional());
                if (stream.isEmpty()) {
                    return;
                }
                inBatches(() -> deleteSome(stream.get()));
            }
        } catch (StoreUnavailableException logged) {
            // The next scheduled sweep tries again.
        }
    }

    /** Runs a batch, then sleeps as long (up to 100 ms), since other processes get SQLite's lock only by polling. */
    private int inBatches(Supplier<Integer> batch) {
        long start = System.nanoTime();
        int rows = database.write(batch);
        LockSupport.parkNanos(Math.min(System.nanoTime() - start, TimeUnit.MILLISECONDS.toNanos(100)));
        return rows;
    }

    private int deleteSome(long stream) {
        List<Long> substreams = database.sql("SELECT id FROM substreams WHERE stream_id = ? ORDER BY name LIMIT ?")
                .params(stream, SUBSTREAMS)
                .query((row, number) -> row.getLong(1))
                .list();
        if (substreams.isEmpty()) {
            return database.sql("DELETE FROM streams WHERE id = ?")
                    .param(stream)
                    .update();
        }
        int rows = 0;
        for (int i = 0; i < substreams.size() && rows < ROWS; i++) {
            long substream = substreams.get(i);
            rows += deleteEntries(substream, Long.MAX_VALUE, ROWS - rows);
            rows += database.sql(
                            "DELETE FROM cursors WHERE substream_id = ? AND replication IN (SELECT replication FROM cursors WHERE substream_id = ? LIMIT ?)")
                    .params(substream, substream, ROWS - rows)
                    .update();
            if (rows < ROWS && oldestEntry(substream).isEmpty()) {
                rows += database.sql("DELETE FROM substreams WHERE id = ?")
                        .param(substream)
                        .update();
            }
        }
        return rows;
    }

    private int deleteEntries(long substream, long before, int most) {
        return oldestEntry(substream)
                .map(oldest -> database.sql("DELETE FROM ledger WHERE substream_id = ? AND entry >= ? AND entry < ?")
                        .params(substream, oldest, Math.min(before, oldest + most))
                        .update())
                .orElse(0);
    }

    private Optional<Long> oldestEntry(long substream) {
        return database.sql("SELECT entry FROM ledger WHERE substream_id = ? ORDER BY entry LIMIT 1")
                .param(substream)
                .query((row, number) -> row.getLong(1))
                .optional();
    }
}
