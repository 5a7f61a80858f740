package dev.wellspring.server.platform.db;

import com.zaxxer.hikari.HikariDataSource;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.boot.convert.DurationStyle;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.Environment;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Access to the database: migrations, waiting for locks, and one exception for every way in which it can fail. */
@Component
public class Database implements InitializingBean {

    private static final Logger LOG = LoggerFactory.getLogger(Database.class);

    /** After this the service starts without its database. */
    private static final Duration WAIT_AT_START = Duration.ofSeconds(5);

    private static final long LONGEST_PAUSE_MILLIS = 200;

    private final HikariDataSource pool;
    private final JdbcTemplate template;
    private final JdbcClient sql;
    private final Transactions transactions;
    private final Duration lockWait;

    /**
     * While connections fail, only the caller with this lock tries to connect; the rest fail at once, freeing threads.
     */
    private final ReentrantLock connecting = new ReentrantLock();

    private final AtomicReference<@Nullable Fault> fault = new AtomicReference<>();
    private volatile boolean migrated;

    /** Kept until a restart, since writes to sound pages go on succeeding and prove nothing. */
    private volatile boolean damaged;

    Database(HikariDataSource pool, Environment environment) {
        this.pool = pool;
        lockWait = DurationStyle.detectAndParse(environment.getProperty("wellspring.lock-wait", "30s"));
        template = new JdbcTemplate(pool);
        sql = JdbcClient.create(template);
        transactions = new Transactions(pool, isSqlite());
    }

    @Override
    public void afterPropertiesSet() {
        Fault found = probe(WAIT_AT_START);
        // A database server may be fixed while the stateless routes run. A wrong file or schema must stop the start.
        if (found == Fault.SCHEMA || (isSqlite() && (found == Fault.ABSENT || found == Fault.DAMAGED))) {
            throw new StoreUnavailableException(found);
        }
    }

    /** Keeps {@link #fault} up to date without requests, since a replica that is not ready receives none. */
    @Scheduled(fixedDelay = 2, initialDelay = 2, timeUnit = TimeUnit.SECONDS)
    void watch() {
        if (!isSqlite() || fault() != null) {
            probe(Duration.ZERO);
        }
    }

    /** What went wrong last, unless a write has succeeded since. */
    public @Nullable Fault fault() {
        return damaged ? Fault.DAMAGED : fault.get();
    }

    public final boolean isSqlite() {
        return pool.getJdbcUrl().startsWith("jdbc:sqlite:");
    }

    public JdbcClient.StatementSpec sql(String statement) {
        return sql.sql(statement);
    }

    public void batch(String statement, List<Object[]> rows) {
        template.batchUpdate(statement, rows);
    }

    /** Ends a SELECT so that it locks the rows of one table. In SQLite the transaction already excludes all others. */
    public String locking(String table) {
        return isSqlite() || !transactions.isOpen() ? "" : " FOR UPDATE OF " + table;
    }

    /** Returns only once the transaction is committed. The work is run again if it met a lock. */
    public <T> T write(Supplier<T> work) {
        // Once a wait for SQLite's file lock has timed out, the callers in the queue do not each wait again.
        return write(work, isSqlite() && fault() == Fault.LOCKED ? Duration.ZERO : lockWait);
    }

    public <T> T read(Supplier<T> work) {
        return attempt(work, lockWait);
    }

    private <T> T write(Supplier<T> work, Duration patience) {
        T result = attempt(() -> transactions.run(work), patience);
        if (fault.getAndSet(null) != null && !damaged) {
            LOG.info("The database of stored streams works again.");
        }
        return result;
    }

    private @Nullable Fault probe(Duration patience) {
        try {
            write(() -> template.update("UPDATE streams SET free_index = 0 WHERE 1 = 0"), patience);
            return null;
        } catch (StoreUnavailableException e) {
            return e.fault();
        }
    }

    private <T> T attempt(Supplier<T> work, Duration patience) {
        long start = System.nanoTime();
        for (long pause = 1; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
            try {
                connect();
                return work.get();
            } catch (DataAccessException | FlywayException e) {
                Fault found = Fault.of(e);
                if (found != Fault.LOCKED || System.nanoTime() - start >= patience.toNanos()) {
                    report(found, e);
                    throw new StoreUnavailableException(found);
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
            }
        }
    }

    private void connect() {
        Fault known = fault();
        if (known != null && known.blocksConnections()) {
            if (!connecting.tryLock()) {
                throw new StoreUnavailableException(known);
            }
            try {
                template.execute("SELECT 1");
                fault.compareAndSet(known, Fault.INTERRUPTED);
            } finally {
                connecting.unlock();
            }
        }
        if (!migrated) {
            migrate();
        }
    }

    private synchronized void migrate() {
        if (migrated) {
            return;
        }
        template.execute("SELECT 1");
        try {
            Flyway.configure().dataSource(pool).load().migrate();
            migrated = true;
        } catch (FlywayException e) {
            // The failure may have left a connection that wrongly thinks it is in a transaction.
            pool.getHikariPoolMXBean().softEvictConnections();
            throw e;
        }
    }

    /** Records a fault. Only the driver's message is logged, since its wrappers may quote the URL and its password. */
    private void report(Fault found, RuntimeException failure) {
        damaged = damaged || found == Fault.DAMAGED;
        if (fault.getAndSet(found) != found) {
            LOG.atLevel(found.isPermanent() ? Level.ERROR : Level.WARN)
                    .log(
                            "{} {} The cause: {}",
                            found.sentence(),
                            found.isPermanent() ? "This is permanent until an operator mends it." : "This should pass.",
                            NestedExceptionUtils.getMostSpecificCause(failure).getMessage());
        }
    }
}
