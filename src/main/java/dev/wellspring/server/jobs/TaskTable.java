package dev.wellspring.server.jobs;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.exceptions.DbSchedulerException;
import com.github.kagkarlsson.scheduler.jdbc.DefaultJdbcCustomization;
import com.github.kagkarlsson.scheduler.jdbc.JdbcCustomization;
import com.github.kagkarlsson.scheduler.task.SchedulableInstance;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import dev.wellspring.server.platform.db.Database;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.stereotype.Component;

/** db-scheduler's table. Tasks are added and withdrawn in the transaction that changes their job. */
@Component
class TaskTable {
    static final String TASK = "job-part";

    /** Times as milliseconds, as in the other tables, and a LIMIT that SQLite knows. */
    static final JdbcCustomization DIALECT = new DefaultJdbcCustomization(true) {
        @Override
        public void setInstant(PreparedStatement statement, int index, @Nullable Instant value) throws SQLException {
            statement.setObject(index, value == null ? null : value.toEpochMilli(), Types.BIGINT);
        }

        @Override
        public @Nullable Instant getInstant(ResultSet row, String column) throws SQLException {
            return JobStore.instant(row, column);
        }

        @Override
        public String getQueryLimitPart(int limit) {
            return " LIMIT " + limit;
        }
    };

    /**
     * Tasks are taken in the order of their times. A job's parts are spaced by this, so a short job does not wait for the
     * whole of a long one, and a long one is not starved by short ones. All lie within the past day, so all are due.
     */
    private static final Duration SPACING = Duration.ofSeconds(30);

    private static final Duration BACKDATED = Duration.ofDays(1);
    private static final int MOST_SPACED = 2000;

    private final Database database;
    private final SchedulerClient client;

    TaskTable(Database database, DataSource pool) {
        this.database = database;
        client = SchedulerClient.Builder.create(new TransactionAwareDataSourceProxy(pool))
                .jdbcCustomization(DIALECT)
                .build();
    }

    /** The longest first, so that the last replica ends soon after the first. */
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

    /** Those that run find out for themselves that their job has ended. */
    void withdraw(String job) {
        database.sql("DELETE FROM scheduled_tasks WHERE task_name = ? AND task_instance LIKE ? AND NOT picked")
                .params(TASK, job + "/%")
                .update();
    }

    long count(boolean running) {
        return JobStore.count(database.sql("SELECT count(*) FROM scheduled_tasks WHERE picked = ?")
                .param(running));
    }
}
