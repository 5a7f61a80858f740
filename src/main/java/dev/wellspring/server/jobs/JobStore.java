package dev.wellspring.server.jobs;

import dev.wellspring.server.platform.db.Database;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The SQL of jobs. The caller opens the transaction. */
@Component
class JobStore {
    private static final String JOB =
            "SELECT id, battery, integral, query, state, created_at, finished_at, error, fingerprint, build FROM jobs ";

    private final Database database;

    JobStore(Database database) {
        this.database = database;
    }

    /**
     * Locks an owner's queue, so that replicas count jobs and look up keys one at a time. SQLite's writes are already
     * serial.
     */
    void lockQueue(String owner) {
        if (!database.isSqlite()) {
            database.sql("SELECT pg_advisory_xact_lock(?)")
                    .param(owner.hashCode())
                    .query()
                    .listOfRows();
        }
    }

    void insert(String owner, Job job, @Nullable String key) {
        database.sql(
                        "INSERT INTO jobs (id, owner, battery, integral, query, state, created_at, idempotency_key, fingerprint, build) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)")
                .params(Arrays.asList(
                        job.id(),
                        owner,
                        job.spec().battery(),
                        job.spec().integral(),
                        job.spec().query(),
                        job.state().name(),
                        job.createdAt().toEpochMilli(),
                        key,
                        job.fingerprint(),
                        job.build()))
                .update();
    }

    /** Finds an unfinished job. Inside a transaction, this also locks its row. */
    Optional<Job> findUnfinished(String id) {
        return database.sql(JOB + "WHERE id = ? AND finished_at IS NULL" + database.locking("jobs"))
                .param(id)
                .query(JobStore::job)
                .optional();
    }

    Optional<Job> find(String owner, String id) {
        return database.sql(JOB + "WHERE id = ? AND owner = ?" + database.locking("jobs"))
                .params(id, owner)
                .query(JobStore::job)
                .optional();
    }

    Optional<Job> withKey(String owner, String key) {
        return database.sql(JOB + "WHERE owner = ? AND idempotency_key = ?")
                .params(owner, key)
                .query(JobStore::job)
                .optional();
    }

    /** Newest first, since ids begin with the time. */
    List<Job> page(String owner, @Nullable String after, int limit) {
        return database.sql(JOB + "WHERE owner = ? AND (? OR id < ?) ORDER BY id DESC LIMIT ?")
                .params(owner, after == null, String.valueOf(after), limit)
                .query(JobStore::job)
                .list();
    }

    long unfinished(String owner) {
        return count(database.sql("SELECT count(*) FROM jobs WHERE finished_at IS NULL AND owner = ?")
                .param(owner));
    }

    long count(Job.State state) {
        return count(database.sql("SELECT count(*) FROM jobs WHERE finished_at IS NULL AND state = ?")
                .param(state.name()));
    }

    Optional<String> result(String id) {
        return database.sql("SELECT result FROM jobs WHERE id = ? AND result IS NOT NULL")
                .param(id)
                .query((row, number) -> row.getString(1))
                .optional();
    }

    void start(String id) {
        database.sql("UPDATE jobs SET state = 'RUNNING' WHERE id = ? AND state = 'QUEUED'")
                .param(id)
                .update();
    }

    /** Ends a job, and returns false if it had already ended. */
    boolean finish(String id, Job.State state, @Nullable String result, @Nullable String error) {
        return database.sql(
                                "UPDATE jobs SET state = ?, finished_at = ?, result = ?, error = ? WHERE id = ? AND finished_at IS NULL")
                        // PostgreSQL's text cannot hold the null character, which a user's expression may.
                        .params(Arrays.asList(
                                state.name(),
                                System.currentTimeMillis(),
                                result,
                                error == null ? null : error.replace('\0', ' '),
                                id))
                        .update()
                == 1;
    }

    boolean hasUnfinished() {
        return count(database.sql("SELECT count(*) FROM jobs WHERE finished_at IS NULL")) > 0;
    }

    /** Notes that a replica of this build is there to run the unfinished jobs, but for those that it has declined. */
    int tend(String build, Set<String> declined) {
        return database.sql(
                        "UPDATE jobs SET tended_at = ? WHERE finished_at IS NULL AND coalesce(build, ?) = ? AND id NOT IN "
                                + idList(declined))
                .params(System.currentTimeMillis(), build, build)
                .update();
    }

    /** Returns the oldest unfinished jobs, up to 100, that no replica has marked as runnable since the given time. */
    List<Job> untendedSince(Instant then) {
        return database.sql(
                        JOB + "WHERE finished_at IS NULL AND coalesce(tended_at, created_at) < ? ORDER BY id LIMIT 100")
                .param(then.toEpochMilli())
                .query(JobStore::job)
                .list();
    }

    boolean wasTendedSince(String id, Instant then) {
        return count(database.sql("SELECT count(*) FROM jobs WHERE id = ? AND tended_at >= ?")
                        .params(id, then.toEpochMilli()))
                > 0;
    }

    void setBuild(String id, String build) {
        database.sql("UPDATE jobs SET build = ?, tended_at = ? WHERE id = ?")
                .params(build, System.currentTimeMillis(), id)
                .update();
    }

    void delete(String id) {
        database.sql("DELETE FROM jobs WHERE id = ?").param(id).update();
    }

    /** A few of the jobs that ended before then. */
    List<String> expired(Instant before) {
        return database.sql("SELECT id FROM jobs WHERE finished_at < ? LIMIT 100")
                .param(before.toEpochMilli())
                .query((row, number) -> row.getString(1))
                .list();
    }

    /** Returns up to 100 of an owner's finished jobs that are older than the newest {@code kept}. */
    List<String> surplus(String owner, int kept) {
        return database.sql(
                        "SELECT id FROM jobs WHERE owner = ? AND finished_at IS NOT NULL ORDER BY finished_at DESC LIMIT 100 OFFSET ?")
                .params(owner, kept)
                .query((row, number) -> row.getString(1))
                .list();
    }

    static @Nullable Instant instant(ResultSet row, String column) throws SQLException {
        long millis = row.getLong(column);
        return row.wasNull() ? null : Instant.ofEpochMilli(millis);
    }

    /** Ids as a list in SQL. SQL has no empty list, so it always holds the empty string too. */
    static String idList(Set<String> ids) {
        return ids.stream()
                .filter(Job.ID.asMatchPredicate())
                .map(id -> ", '" + id + "'")
                .collect(Collectors.joining("", "(''", ")"));
    }

    static long count(JdbcClient.StatementSpec query) {
        return query.query((row, number) -> row.getLong(1)).single();
    }

    private static Job job(ResultSet row, int number) throws SQLException {
        return new Job(
                row.getString("id"),
                new JobSpec(row.getString("battery"), row.getString("integral"), row.getString("query")),
                Job.State.valueOf(row.getString("state")),
                Instant.ofEpochMilli(row.getLong("created_at")),
                instant(row, "finished_at"),
                row.getString("error"),
                row.getString("fingerprint"),
                row.getString("build"));
    }
}
