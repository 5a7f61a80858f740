package dev.wellspring.server.streams.store;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.wellspring.server.platform.db.Database;
import dev.wellspring.server.platform.db.Fault;
import dev.wellspring.server.platform.db.StoreUnavailableException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;

/**
 * Runs operations on substreams one after another, whichever replica they reach, and answers only after the commit.
 * They run on a draft, with no lock held, and it is committed only if the substream has not moved: Kung and Robinson,
 * "On optimistic methods for concurrency control", ACM TODS 6 (1981). After a conflict, they are run again under the
 * lock.
 */
@Component
public class CursorStore {

    /** A draft takes no more operations after running this long. A quicker one may be retried under the lock. */
    private static final long QUICK_NANOS = 20_000_000;

    /** How many conflicts a slow draft may have before it takes the lock, which guarantees that it finishes. */
    private static final int SLOW_TRIES = 3;

    private final Database database;

    /** A queue for each substream in use, so that callers on one replica never race, nor wait for another substream. */
    private final LoadingCache<SubstreamPath, GroupCommit<Job<?>>> queues;

    /** SQLite has one writer, so the drafts of all substreams share its commits. */
    private final GroupCommit<Commit> sharedCommits = new GroupCommit<>(this::commit);

    CursorStore(Database database) {
        this.database = database;
        queues = Caffeine.newBuilder()
                .weakValues()
                .executor(Runnable::run)
                .build(path -> new GroupCommit<>(jobs -> run(path, jobs)));
    }

    /** Empty if there is no such stream. The operation may run on another caller's thread, and more than once. */
    public <T> Optional<T> update(SubstreamPath path, @Nullable String key, Function<SubstreamDraft, T> operation) {
        Job<T> job = new Job<>(key, operation);
        queues.get(path).submit(job);
        return job.outcome();
    }

    /** Once a stream is deleted, a new one of its name must not queue behind its last draws. */
    public void forget(String owner, String stream) {
        queues.asMap()
                .keySet()
                .removeIf(path -> path.owner().equals(owner) && path.stream().equals(stream));
    }

    private void run(SubstreamPath path, List<Job<?>> jobs) {
        int done = 0;
        try {
            while (done < jobs.size()) {
                int count = runSome(path, jobs.subList(done, jobs.size()));
                jobs.subList(done, done + count).forEach(job -> job.settled = true);
                done += count;
            }
        } catch (RuntimeException e) {
            jobs.subList(done, jobs.size()).forEach(job -> job.failure = e);
        }
    }

    /** Runs and commits the first of the jobs, and says how many. */
    private int runSome(SubstreamPath path, List<Job<?>> jobs) {
        for (int tries = 0; tries < SLOW_TRIES; tries++) {
            long start = System.nanoTime();
            Attempt attempt = database.read(() -> attempt(path, jobs));
            boolean quick = System.nanoTime() - start < QUICK_NANOS;
            if (attempt.draft == null || !attempt.draft.hasChanges() || commit(attempt.draft)) {
                return attempt.jobs;
            }
            if (quick) {
                break;
            }
        }
        return database.write(() -> {
            Attempt attempt = attempt(path, jobs);
            // Under the lock, a commit fails only if the stream was deleted, which the next attempt detects.
            return attempt.draft == null || !attempt.draft.hasChanges() || attempt.draft.flush() ? attempt.jobs : 0;
        });
    }

    private Attempt attempt(SubstreamPath path, List<Job<?>> jobs) {
        jobs.forEach(Job::forget);
        SubstreamDraft draft = SubstreamDraft.read(
                        database,
                        path,
                        jobs.stream().flatMap(job -> Stream.ofNullable(job.key)).toList())
                .orElse(null);
        if (draft == null) {
            return new Attempt(null, jobs.size());
        }
        long start = System.nanoTime();
        int count = 0;
        do {
            jobs.get(count++).run(draft);
        } while (count < jobs.size() && System.nanoTime() - start < QUICK_NANOS);
        return new Attempt(draft, count);
    }

    private boolean commit(SubstreamDraft draft) {
        if (!database.isSqlite()) {
            // One substream to a transaction, so that replicas cannot deadlock.
            return database.write(draft::flush);
        }
        Commit commit = new Commit(draft);
        sharedCommits.submit(commit);
        if (commit.fault != null) {
            throw new StoreUnavailableException(commit.fault);
        }
        return commit.won;
    }

    private void commit(List<Commit> batch) {
        try {
            database.write(() -> {
                batch.forEach(commit -> commit.won = commit.draft.flush());
                return true;
            });
            batch.forEach(commit -> commit.fault = null);
        } catch (StoreUnavailableException e) {
            batch.forEach(commit -> commit.fault = e.fault());
        }
    }

    /** A draft, or null if there is no such stream, and the number of jobs that it covers. */
    private record Attempt(@Nullable SubstreamDraft draft, int jobs) {}

    private static final class Commit {
        final SubstreamDraft draft;
        boolean won;

        /** Starts as a failure and is cleared only by a commit, so that an aborted batch never looks successful. */
        @Nullable
        Fault fault = Fault.INTERRUPTED;

        Commit(SubstreamDraft draft) {
            this.draft = draft;
        }
    }

    private static final class Job<T> {
        final @Nullable String key;
        final Function<SubstreamDraft, T> operation;

        @Nullable
        T result;

        @Nullable
        RuntimeException failure;

        boolean settled;

        /** The id of the stream that the job first ran on. A retry never runs on a new stream of the same name. */
        @Nullable
        Long stream;

        Job(@Nullable String key, Function<SubstreamDraft, T> operation) {
            this.key = key;
            this.operation = operation;
        }

        void forget() {
            result = null;
            failure = null;
        }

        /** Runs the operation. A refusal fails only this job, but a database error fails the whole batch. */
        void run(SubstreamDraft draft) {
            if (stream != null && stream != draft.stream().id()) {
                return;
            }
            stream = draft.stream().id();
            try {
                result = operation.apply(draft);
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
            if (!settled) {
                throw new StoreUnavailableException(Fault.INTERRUPTED);
            }
            return Optional.ofNullable(result);
        }
    }
}
