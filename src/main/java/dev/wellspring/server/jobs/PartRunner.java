package dev.wellspring.server.jobs;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.NotFoundException;
import dev.wellspring.core.input.TimeLimitException;
import dev.wellspring.core.input.TooLargeException;
import dev.wellspring.core.spec.CurrentBudget;
import dev.wellspring.parallel.CpuScheduler;
import dev.wellspring.parallel.PartitionedWork;
import dev.wellspring.server.platform.db.Database;
import dev.wellspring.server.platform.db.StoreUnavailableException;
import dev.wellspring.server.platform.limits.Admission;
import dev.wellspring.server.platform.limits.JobLimits;
import dev.wellspring.server.platform.limits.RefusedException;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;

/** Runs one part, and ends its job if it was the last. Every step can be repeated after a crash. */
@Service
class PartRunner {
    private static final Logger LOG = LoggerFactory.getLogger(PartRunner.class);
    private static final Duration POLL = Duration.ofMillis(500);

    /** A finished part waits this long for the database to come back, before its result is given up. */
    private static final Duration STORE_WAIT = Duration.ofMinutes(10);

    private final Database database;
    private final JobStore jobs;
    private final PartStore parts;
    private final TaskTable tasks;
    private final JobPlanner plans;
    private final Replica replica;
    private final Admission admission;
    private final JobLimits limits;
    private final MeterRegistry meters;

    /**
     * A replica that dies costs an attempt of every part that it was running. A part's last attempt holds the write lock and so
     * runs alone, and a part that kills replicas then takes no other job down with it.
     */
    private final ReadWriteLock company = new ReentrantReadWriteLock(true);

    PartRunner(
            Database database,
            JobStore jobs,
            PartStore parts,
            TaskTable tasks,
            JobPlanner plans,
            Replica replica,
            Admission admission,
            JobLimits limits,
            MeterRegistry meters) {
        this.database = database;
        this.jobs = jobs;
        this.parts = parts;
        this.tasks = tasks;
        this.plans = plans;
        this.replica = replica;
        this.admission = admission;
        this.limits = limits;
        this.meters = meters;
    }

    /** False if the part's task is to go back into the queue. */
    boolean run(PartId part) {
        int earlier = database.read(() -> parts.attempts(part));
        Lock lock = earlier > 0 && earlier == limits.attempts() - 1 ? company.writeLock() : company.readLock();
        lock.lock();
        try {
            Job job = database.read(() -> jobs.findUnfinished(part.job())).orElse(null);
            if (job == null) {
                return true;
            }
            boolean suitsThisReplica =
                    replica.canMergePartsOf(job) && !replica.declined().containsKey(job.id());
            return suitsThisReplica && !replica.isStopping() && attempt(job, part);
        } finally {
            lock.unlock();
        }
    }

    private boolean attempt(Job job, PartId part) {
        int attempt = database.write(() -> {
            jobs.start(job.id());
            return parts.begin(part);
        });
        if (attempt > limits.attempts()) {
            return fail(
                    part,
                    "It was started " + limits.attempts()
                            + " times, and each time its replica died or lost the database.");
        }
        PartBudget budget =
                new PartBudget(admission.share(), limits.partTime(), () -> !replica.isStopping() && isWanted(job));
        CurrentBudget.Scope scope = CurrentBudget.enter(budget);
        try (budget;
                scope) {
            PartitionedWork<?, ?> plan;
            try {
                plan = plans.of(job.spec());
            } catch (BadInputException | NotFoundException e) {
                // The replica that queued the job accepted it, so this replica's settings must differ.
                return decline(part, e);
            }
            if (attempt > 0) {
                store(job, part, JobPlanner.write(plan.run(part.index(), budget)), budget.seconds());
            }
            finishIfDecided(job, plan);
            return true;
        } catch (PartBudget.Stopped | RefusedException notNow) {
            return giveBack(part, false);
        } catch (StoreUnavailableException e) {
            throw e;
        } catch (BadInputException | TimeLimitException sameEveryTime) {
            return fail(part, String.valueOf(sameEveryTime.getMessage()));
        } catch (TooLargeException e) {
            return decline(part, e);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            LOG.error("Part {} failed.", part.task(), e);
            String reason = "It met " + e.getClass().getSimpleName() + "; the service's log has the details.";
            // A finished part has no attempts left to count, so a failure to join the results ends the job at once.
            boolean again = attempt < limits.attempts() && database.read(() -> parts.attempts(part)) > 0;
            return again
                    ? giveBack(part, true)
                    : fail(part, reason + (attempt > 1 ? " It was tried " + attempt + " times." : ""));
        }
    }

    private void store(Job job, PartId part, String result, double seconds) {
        CpuScheduler.CORES.leave();
        long deadline = System.nanoTime() + STORE_WAIT.toNanos();
        while (true) {
            try {
                database.write(() -> current(job).map(locked -> parts.finish(part, seconds, result)));
                break;
            } catch (StoreUnavailableException e) {
                if (replica.isStopping() || System.nanoTime() - deadline > 0) {
                    throw e;
                }
                LockSupport.parkNanos(POLL.toNanos());
            }
        }
        String kind =
                Objects.requireNonNullElse(job.spec().battery(), "integral").toLowerCase(Locale.ROOT);
        meters.timer("wellspring.job.parts", "kind", kind).record((long) (seconds * 1000), TimeUnit.MILLISECONDS);
    }

    private void finishIfDecided(Job job, PartitionedWork<?, ?> plan) {
        boolean whole = database.read(() -> parts.areAllFinished(job.id()));
        if (!whole
                && !(plan.mayEndEarly() && JobPlanner.isDecided(plan, database.read(() -> parts.results(job.id()))))) {
            return;
        }
        // The result is null if another replica has just ended the job.
        JobInfo.JobResult result = plans.result(job.spec(), database.read(() -> parts.results(job.id())));
        if (result != null) {
            String text = JobPlanner.write(result);
            database.write(() -> {
                boolean ended = current(job).isPresent() && jobs.finish(job.id(), Job.State.DONE, text, null);
                if (ended) {
                    parts.dropResults(job.id());
                }
                if (ended && !whole) {
                    tasks.withdraw(job.id());
                }
                return ended;
            });
        }
    }

    /** Leaves the job to replicas with more memory or other limits. {@link StrandedJobs} fails it if there are none. */
    private boolean decline(PartId part, RuntimeException reason) {
        replica.decline(part.job(), error(part, String.valueOf(reason.getMessage())));
        return giveBack(part, false);
    }

    private boolean giveBack(PartId part, boolean countsAsAttempt) {
        database.write(() -> parts.abandon(part, countsAsAttempt));
        return database.read(() -> jobs.findUnfinished(part.job())).isEmpty();
    }

    private boolean fail(PartId part, String reason) {
        database.write(() -> {
            boolean ended = jobs.finish(part.job(), Job.State.FAILED, null, error(part, reason));
            tasks.withdraw(part.job());
            return ended;
        });
        return true;
    }

    private static String error(PartId part, String reason) {
        return "Part " + (part.index() + 1) + " failed. " + reason;
    }

    /** Whether to continue a part. Work goes on during a database outage, which may be over by the end. */
    private boolean isWanted(Job job) {
        try {
            return database.fault() != null || database.read(() -> current(job)).isPresent();
        } catch (StoreUnavailableException logged) {
            return true;
        }
    }

    /** Empty once the job has ended, or another build has taken it over. */
    private Optional<Job> current(Job job) {
        return jobs.findUnfinished(job.id()).filter(replica::canMergePartsOf);
    }
}
