package dev.wellspring.server.jobs;

import com.github.kagkarlsson.scheduler.jdbc.DefaultJdbcCustomization;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** db-scheduler's SQL for our table: times as milliseconds, a LIMIT that SQLite knows, and only this replica's tasks. */
final class TaskDialect extends DefaultJdbcCustomization {
    private static final String JOB_OF_TASK = "substr(task_instance, 1, " + Job.ID_LENGTH + ")";

    private final Replica replica;

    TaskDialect(Replica replica) {
        super(true);
        this.replica = replica;
    }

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

    /** db-scheduler binds the parameters of this query itself, so ours go in as literals. All are hexadecimal digits. */
    @Override
    public String createSelectDueQuery(String table, int limit, String condition, boolean byPriority) {
        String ofThisBuild = " AND NOT EXISTS (SELECT 1 FROM jobs WHERE id = " + JOB_OF_TASK + " AND build <> '"
                + replica.build() + "')";
        String notDeclined = " AND " + JOB_OF_TASK + " NOT IN "
                + JobStore.idList(replica.declined().keySet());
        return super.createSelectDueQuery(table, limit, ofThisBuild + notDeclined + " " + condition, byPriority);
    }
}
