package dev.wellspring.server.jobs;

import dev.wellspring.server.platform.db.Database;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;

/** The SQL of parts. The caller opens the transaction. */
@Component
class PartStore {
    private static final String UNFINISHED = " WHERE job_id = ? AND part = ? AND seconds IS NULL";

    private final Database database;

    PartStore(Database database) {
        this.database = database;
    }

    /** Gives a job its parts, in place of any that it has. */
    void replace(String job, double[] costs) {
        database.sql("DELETE FROM job_parts WHERE job_id = ?").param(job).update();
        database.batch(
                "INSERT INTO job_parts (job_id, part, cost, attempts) VALUES (?, ?, ?, 0)",
                IntStream.range(0, costs.length)
                        .mapToObj(part -> new Object[] {job, part, costs[part]})
                        .toList());
    }

    List<Job.Part> of(String job) {
        return database.sql("SELECT cost, started_at, seconds FROM job_parts WHERE job_id = ? ORDER BY part")
                .param(job)
                .query((row, number) -> new Job.Part(
                        row.getDouble("cost"),
                        JobStore.instant(row, "started_at"),
                        row.getObject("seconds") == null ? null : row.getDouble("seconds")))
                .list();
    }

    Map<Integer, String> results(String job) {
        Map<Integer, String> results = new HashMap<>();
        database.sql("SELECT part, result FROM job_parts WHERE job_id = ? AND result IS NOT NULL")
                .param(job)
                .query(row -> {
                    results.put(row.getInt(1), row.getString(2));
                });
        return results;
    }

    /** Counts an attempt before it is made, so that one that kills its process counts too. 0 for a finished part. */
    int begin(PartId part) {
        database.sql("UPDATE job_parts SET attempts = attempts + 1, started_at = ?" + UNFINISHED)
                .params(System.currentTimeMillis(), part.job(), part.index())
                .update();
        return attempts(part);
    }

    /** How often it has been started. 0 for a finished part. */
    int attempts(PartId part) {
        return database.sql("SELECT attempts FROM job_parts" + UNFINISHED)
                .params(part.job(), part.index())
                .query((row, number) -> row.getInt(1))
                .optional()
                .orElse(0);
    }

    /** An attempt that was stopped through no fault of its own is not {@code counted}. */
    int abandon(PartId part, boolean counted) {
        return database.sql("UPDATE job_parts SET attempts = attempts - ?, started_at = NULL" + UNFINISHED)
                .params(counted ? 0 : 1, part.job(), part.index())
                .update();
    }

    /** Stores a part's result, unless an earlier attempt has already stored one. */
    int finish(PartId part, double seconds, String result) {
        return database.sql("UPDATE job_parts SET seconds = ?, result = ?, started_at = NULL" + UNFINISHED)
                .params(seconds, result, part.job(), part.index())
                .update();
    }

    boolean areAllFinished(String job) {
        return JobStore.count(database.sql("SELECT count(*) FROM job_parts WHERE job_id = ? AND seconds IS NULL")
                        .param(job))
                == 0;
    }

    void dropResults(String job) {
        database.sql("UPDATE job_parts SET result = NULL WHERE job_id = ?")
                .param(job)
                .update();
    }
}
