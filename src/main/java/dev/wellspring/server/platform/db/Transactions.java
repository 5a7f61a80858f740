package dev.wellspring.server.platform.db;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.UncategorizedSQLException;
import org.springframework.jdbc.datasource.ConnectionHolder;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Write transactions. They are begun and ended in SQL, since sqlite-jdbc's autocommit flag changes even where BEGIN
 * fails (xerial/sqlite-jdbc#683), and its commit takes the lock again.
 */
final class Transactions {

    /**
     * All that the service relies on is set for each transaction, since a server's defaults may differ, and a pooler
     * keeps nothing for a session. A frozen replica loses its locks after 30 seconds. A wait for a lock is short, and is
     * then tried again, so that it does not keep a connection from other streams.
     */
    private static final String BEGIN_POSTGRESQL = """
            BEGIN ISOLATION LEVEL READ COMMITTED;
            SELECT set_config('idle_in_transaction_session_timeout', '30s', true), set_config('lock_timeout', '100ms', true),
                   set_config('synchronous_commit', replace(current_setting('synchronous_commit'), 'off', 'on'), true)""";

    private final HikariDataSource pool;
    private final String begin;

    /**
     * Limits concurrent writers. SQLite allows one, and queueing here is fairer than its own polling. With PostgreSQL,
     * the limit leaves some connections for reads.
     */
    private final Semaphore writers;

    Transactions(HikariDataSource pool, boolean sqlite) {
        this.pool = pool;
        begin = sqlite ? "BEGIN IMMEDIATE" : BEGIN_POSTGRESQL;
        writers = new Semaphore(sqlite ? 1 : Math.max(1, pool.getMaximumPoolSize() - 2), true);
    }

    boolean isOpen() {
        return TransactionSynchronizationManager.hasResource(pool);
    }

    /** Returns only once the work is committed. */
    <T> T run(Supplier<T> work) {
        writers.acquireUninterruptibly();
        try (Connection connection = pool.getConnection()) {
            return run(connection, work);
        } catch (SQLException e) {
            throw new UncategorizedSQLException("A transaction", null, e);
        } finally {
            writers.release();
        }
    }

    private <T> T run(Connection connection, Supplier<T> work) throws SQLException {
        TransactionSynchronizationManager.bindResource(pool, new ConnectionHolder(connection));
        boolean reusable = false;
        try {
            execute(connection, begin);
            T result = work.get();
            execute(connection, "COMMIT");
            reusable = true;
            return result;
        } catch (DataAccessException e) {
            reusable = Fault.of(e) == Fault.LOCKED && rolledBack(connection);
            throw e;
        } finally {
            TransactionSynchronizationManager.unbindResource(pool);
            // Closing the connection rolls back any open transaction, and after a failover its replacement finds the
            // new primary.
            if (!reusable) {
                pool.evictConnection(connection);
            }
        }
    }

    private static boolean rolledBack(Connection connection) {
        try {
            execute(connection, "ROLLBACK");
            return true;
        } catch (SQLException broken) {
            return false;
        }
    }

    private static void execute(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
