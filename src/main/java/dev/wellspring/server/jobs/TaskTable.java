package dev.wellspring.server.jobs;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.exceptions.DbSchedulerException;
import com.github.kagkarlsson.scheduler.task.SchedulableInstance;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import dev.wellspring.server.platform.db.Database;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.stereotype.Component;

/** db-scheduler's table. Tasks are added and withdrawn in the transaction that changes their job. */
@Component
class TaskTable {
    /**
     * The task name for jobs that record their build. Older replicas run only {@link #UNMARKED_TASK}, and db-scheduler
     * ignores task names that it does not know.
     */
    static final String TASK = "marked-job-part";

    /** The task name for jobs stored in format 2, which record no build. */
    static final String UNMARKED_TASK = "job-part";

    /**
     * Tasks are taken in the order of their times. A job's parts are spaced by this, so a short job does not wait for the
     * whole of a long one, and a long one is not starved by short ones. All lie within the past day, so all are due.
     */
    private static final Duration SPACING = Duration.ofSeconds(30);

    private static final Duration BACKDATED = Duration.ofDays(1);
    private static final int MOST_SPACED = 2000;

    private final Database database;
    private final SchedulerClient client;

    TaskTable(Database database, DataSource pool, Replica replica) {
        this.database = database;
        client = SchedulerClient.Builder.create(new TransactionAwareDataSourceProxy(pool))
                .jdbcCustomization(new TaskDialect(replica))
                .build();
    }

    /** Queues a job's parts, the longest first, so that all replicas finish at about the same time. */
    void add(Job job, double[] costs) {
        List<Integer> order = IntStream.range(0, costs.length)
                .boxed()
                .sorted(Comparator.comparingDouble(part -> -costs[part]))
                .toList();
        List<SchedulableInstance<?>> tasks = new ArrayList<>();
        for (int part : order) {
            Instant time =
                    job.createdAt().minus(BACKDATED).plus(SPACING.multipliedBy(Math.min(MOST_SPACED, tasks.size())));
            tasks.add(SchedulableInstance.of(new TaskInstance<Void>(TASK, new PartId(job.id(), part).task()), time));
        }
        try {
            client.scheduleBatch(tasks);
        } catch (DbSchedulerException e) {
            throw new DataAccessResourceFailureException("Adding tasks", e);
        }
    }

    /** Removes a job's queued tasks. Running tasks notice for themselves that the job has ended. */
    void withdraw(String job) {
        database.sql("DELETE FROM scheduled_tasks WHERE task_instance LIKE ? AND NOT picked")
                .param(job + "/%")
                .update();
    }

    /** Removes all of a job's tasks, including those that a replica held when it died. */
    void withdrawAll(String job) {
        database.sql("DELETE FROM scheduled_tasks WHERE task_instance LIKE ?")
                .param(job + "/%")
                .update();
    }

    boolean hasHeartbeatSince(String job, Instant then) {
        return JobStore.count(database.sql(
                                "SELECT count(*) FROM scheduled_tasks WHERE task_instance LIKE ? AND picked AND last_heartbeat >= ?")
                        .params(job + "/%", then.toEpochMilli()))
                > 0;
    }

    long count(boolean running) {
        return JobStore.count(database.sql("SELECT count(*) FROM scheduled_tasks WHERE picked = ?")
                .param(running));
    }
}
