package dev.wellspring.store;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;

/** Runs operations on substreams one after another, whichever replica they reach, and answers only after the commit. */
@Component
public class CursorStore {
    /** Fewer than the pool's ten connections, so that reads find one while every lane is busy. */
    private static final int POSTGRESQL_LANES = 8;

    private static final long QUIET_NANOS = 1_000_000_000;

    private final Database database;
    private final List<GroupCommit<Job<?>>> lanes;

    CursorStore(Database database) {
        this.database = database;
        lanes = Stream.generate(() -> new GroupCommit<Job<?>>(this::commit))
                .limit(database.isSqlite() ? 1 : POSTGRESQL_LANES)
                .toList();
    }

    /** Empty if there is no such stream. The operation may run on another caller's thread. */
    public <T> Optional<T> update(SubstreamPath path, @Nullable String key, Function<SubstreamDraft, T> operation) {
        Job<T> job = new Job<>(path, key, operation);
        lanes.get(Math.floorMod(path.hashCode(), lanes.size())).submit(job);
        return job.outcome();
    }

    private void commit(List<Job<?>> batch) {
        Collection<List<Job<?>>> groups =
                batch.stream().collect(Collectors.groupingBy(job -> job.path)).values();
        if (database.isSqlite()) {
            transact(groups);
        } else {
            // One substream to a transaction, so that replicas cannot deadlock.
            groups.forEach(group -> transact(List.of(group)));
        }
    }

    private void transact(Collection<List<Job<?>>> groups) {
        try {
            database.write(() -> {
                groups.forEach(this::run);
                return true;
            });
            groups.forEach(group -> group.forEach(job -> job.committed = true));
        } catch (RuntimeException e) {
            groups.forEach(group -> group.forEach(job -> job.failure = e));
        }
    }

    private void run(List<Job<?>> group) {
        List<String> keys =
                group.stream().flatMap(job -> Stream.ofNullable(job.key)).toList();
        SubstreamDraft.lock(database, group.get(0).path, keys).ifPresent(substream -> {
            long spoke = System.nanoTime();
            for (Job<?> job : group) {
                job.run(substream);
                if (System.nanoTime() - spoke > QUIET_NANOS) {
                    // PostgreSQL ends a transaction that stays idle, as that of a frozen replica would.
                    database.sql("SELECT 1").query(Integer.class).single();
                    spoke = System.nanoTime();
                }
            }
            substream.flush();
        });
    }

    private static final class Job<T> {
        final SubstreamPath path;
        final @Nullable String key;
        final Function<SubstreamDraft, T> operation;

        @Nullable
        T result;

        @Nullable
        RuntimeException failure;

        boolean committed;

        Job(SubstreamPath path, @Nullable String key, Function<SubstreamDraft, T> operation) {
            this.path = path;
            this.key = key;
            this.operation = operation;
        }

        /** A refusal is this job's alone; a failure of the database is the whole batch's. */
        void run(SubstreamDraft substream) {
            try {
                result = operation.apply(substream);
            } catch (DataAccessException e) {
                throw e;
            } catch (RuntimeException e) {
                failure = e;
            }
        }

        Optional<T> outcome() {
            if (failure != null) {
                throw failure;
            }
            if (!committed) {
                throw new StoreUnavailableException(new IllegalStateException("The batch ended without a commit"));
            }
            return Optional.ofNullable(result);
        }
    }
}
