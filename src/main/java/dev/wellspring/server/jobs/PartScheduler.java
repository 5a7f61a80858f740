package dev.wellspring.server.jobs;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.logging.LogLevel;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import dev.wellspring.server.platform.db.Database;
import dev.wellspring.server.platform.limits.JobLimits;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Runs this replica's db-scheduler. It starts once the database answers, and pauses during an outage. */
@Component
class PartScheduler {
    private static final Duration POLL = Duration.ofSeconds(1);

    /** A task that is put back is due at once, so its thread waits this long first, and does not spin on it. */
    private static final Duration RETRY = Duration.ofSeconds(1);

    private final Database database;
    private final DataSource pool;
    private final PartRunner runner;
    private final Replica replica;
    private final JobLimits limits;
    private volatile @Nullable Scheduler scheduler;

    PartScheduler(Database database, DataSource pool, PartRunner runner, Replica replica, JobLimits limits) {
        this.database = database;
        this.pool = pool;
        this.runner = runner;
        this.replica = replica;
        this.limits = limits;
    }

    @Scheduled(fixedDelay = 500, initialDelay = 500, timeUnit = TimeUnit.MILLISECONDS)
    synchronized void followDatabase() {
        Scheduler current = scheduler;
        if (database.fault() != null) {
            replica.sawDatabaseFault();
            if (current != null) {
                current.pause();
            }
        } else if (current != null) {
            current.resume();
        } else if (!replica.isStopping() && limits.workers() > 0) {
            current = create();
            scheduler = current;
            current.start();
        }
    }

    /** Looks for tasks now, and not at the next poll. */
    void wake() {
        followDatabase();
        Optional.ofNullable(scheduler).ifPresent(Scheduler::triggerCheckForDueExecutions);
    }

    /**
     * Takes no more parts, and gives back those that are running. Spring sends this event before the web server waits for its
     * requests, and destroys beans only after that.
     */
    @EventListener(ContextClosedEvent.class)
    synchronized void stop() {
        replica.stop();
        Optional.ofNullable(scheduler).ifPresent(Scheduler::stop);
    }

    private Scheduler create() {
        return Scheduler.create(pool, task(TaskTable.TASK), task(TaskTable.UNMARKED_TASK))
                .jdbcCustomization(new TaskDialect(replica))
                .schedulerName(new SchedulerName.Fixed(replica.id()))
                .threads(limits.workers())
                .pollingInterval(POLL)
                .heartbeatInterval(limits.heartbeat())
                .missedHeartbeatsLimit(Replica.MISSED_HEARTBEATS)
                .shutdownMaxWait(Duration.ofSeconds(5))
                .failureLogging(LogLevel.WARN, false)
                .build();
    }

    private Task<Void> task(String name) {
        return Tasks.custom(name, Void.class)
                .onFailure(this::retry)
                .onDeadExecution(this::reviveIfDead)
                .execute((instance, context) -> runner.run(PartId.parse(instance.getId()))
                        ? new CompletionHandler.OnCompleteRemove<>()
                        : this::retry);
    }

    private void retry(ExecutionComplete ended, ExecutionOperations<Void> operations) {
        if (!replica.isStopping()) {
            LockSupport.parkNanos(RETRY.toNanos());
        }
        putBack(ended, operations);
    }

    /** Requeues a task with a stale heartbeat, unless it is running here, which db-scheduler does not check. */
    private void reviveIfDead(ExecutionComplete silent, ExecutionOperations<Void> operations) {
        boolean runsHere = Objects.requireNonNull(scheduler).getCurrentlyExecuting().stream()
                .anyMatch(running -> running.getTaskInstance()
                        .getId()
                        .equals(silent.getExecution().getId()));
        if (!runsHere && replica.canTrustHeartbeats()) {
            putBack(silent, operations);
        }
    }

    /** Requeues a task with its original execution time, so that it keeps its place in the queue. */
    private static void putBack(ExecutionComplete ended, ExecutionOperations<Void> operations) {
        operations.reschedule(ended, ended.getExecution().executionTime);
    }
}
