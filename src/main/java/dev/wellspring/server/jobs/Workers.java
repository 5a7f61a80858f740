package dev.wellspring.server.jobs;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.logging.LogLevel;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import dev.wellspring.server.platform.db.Database;
import dev.wellspring.server.platform.limits.JobLimits;
import jakarta.annotation.PreDestroy;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** This replica's db-scheduler. It starts once the database answers, and rests while it does not. */
@Component
class Workers {
    private static final Duration POLL = Duration.ofSeconds(1);
    private static final Duration RETRY = Duration.ofSeconds(2);

    /** The least that db-scheduler allows. */
    private static final int MISSED_HEARTBEATS = 4;

    private final Database database;
    private final DataSource pool;
    private final PartRunner runner;
    private final JobLimits limits;
    private @Nullable Scheduler scheduler;
    private volatile boolean stopping;

    Workers(Database database, DataSource pool, PartRunner runner, JobLimits limits) {
        this.database = database;
        this.pool = pool;
        this.runner = runner;
        this.limits = limits;
    }

    @Scheduled(fixedDelay = 1, initialDelay = 1, timeUnit = TimeUnit.SECONDS)
    synchronized void followDatabase() {
        boolean sound = database.fault() == null;
        if (scheduler == null && sound && !stopping && limits.workers() > 0) {
            scheduler = create();
            scheduler.start();
        } else if (scheduler != null && sound) {
            scheduler.resume();
        } else if (scheduler != null) {
            scheduler.pause();
        }
    }

    /** Looks for tasks now, and not at the next poll. */
    synchronized void wake() {
        followDatabase();
        if (scheduler != null) {
            scheduler.triggerCheckForDueExecutions();
        }
    }

    /** Parts that are running are given back, so that another replica takes them at once. */
    @PreDestroy
    synchronized void stop() {
        stopping = true;
        if (scheduler != null) {
            scheduler.stop();
        }
    }

    private Scheduler create() {
        Task<Void> task = Tasks.custom(TaskTable.TASK, Void.class)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY))
                // It keeps its place in the queue.
                .onDeadExecution((dead, operations) -> operations.reschedule(dead, dead.getExecution().executionTime))
                .execute((instance, context) -> runner.run(PartId.parse(instance.getId()), () -> stopping)
                        ? new CompletionHandler.OnCompleteRemove<>()
                        : (ended, operations) -> operations.reschedule(
                                ended,
                                stopping
                                        ? ended.getExecution().executionTime
                                        : Instant.now().plus(RETRY)));
        return Scheduler.create(pool, task)
                .jdbcCustomization(TaskTable.DIALECT)
                .schedulerName(new SchedulerName.Fixed(UUID.randomUUID().toString()))
                .threads(limits.workers())
                .pollingInterval(POLL)
                .heartbeatInterval(limits.heartbeat())
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(Duration.ofSeconds(5))
                .failureLogging(LogLevel.WARN, false)
                .build();
    }
}
