package dev.wellspring.server.jobs;

import dev.wellspring.core.spec.Budget;
import dev.wellspring.server.platform.limits.JobLimits;
import dev.wellspring.server.platform.limits.RefusedException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;

/** Follows a job until it ends. It asks the database, since the parts may run on other replicas. */
@Service
class JobWatch {
    private static final Duration POLL = Duration.ofMillis(250);

    /** A report at least every ten seconds keeps proxies from closing the connection. */
    private static final int MOST_QUIET_POLLS = 40;

    private final JobService jobs;
    private final JobLimits limits;
    private final Semaphore watchers;
    private volatile boolean stopping;

    JobWatch(JobService jobs, JobLimits limits) {
        this.jobs = jobs;
        this.limits = limits;
        watchers = new Semaphore(limits.watchers());
    }

    /** Ends the event streams, so that a shutdown does not wait for them. */
    @EventListener(ContextClosedEvent.class)
    void stop() {
        stopping = true;
    }

    /** Returns the job with its result. */
    JobInfo follow(String owner, String id, Budget budget, Consumer<JobInfo> progress) {
        if (!watchers.tryAcquire()) {
            throw new RefusedException(
                    RefusedException.Reason.BUSY,
                    "The limit of " + limits.watchers()
                            + " event streams of jobs is reached. Ask for the job as JSON.");
        }
        try {
            JobInfo reported = null;
            for (int quiet = 0; !stopping; quiet++) {
                JobInfo job = jobs.summary(owner, id);
                if (reported == null
                        || quiet == MOST_QUIET_POLLS
                        || job.completed() != reported.completed()
                        || !job.state().equals(reported.state())) {
                    progress.accept(job);
                    reported = job;
                    quiet = 0;
                }
                if (job.finishedAt() != null) {
                    return jobs.show(owner, id);
                }
                LockSupport.parkNanos(POLL.toNanos());
                budget.progress();
                budget.check();
            }
            throw new RefusedException(
                    RefusedException.Reason.BUSY, "This replica is stopping. The job goes on: ask again.");
        } finally {
            watchers.release();
        }
    }
}
