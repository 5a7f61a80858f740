package dev.wellspring.server.jobs;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.NotFoundException;
import dev.wellspring.core.input.TimeLimitException;
import dev.wellspring.core.input.TooLargeException;
import dev.wellspring.core.spec.CurrentBudget;
import dev.wellspring.server.platform.db.Database;
import dev.wellspring.server.platform.db.StoreUnavailableException;
import dev.wellspring.server.platform.limits.Admission;
import dev.wellspring.server.platform.limits.JobLimits;
import dev.wellspring.server.platform.limits.RefusedException;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;

/**
 * Deals with jobs that no replica runs. Each replica regularly marks the unfinished jobs that it can run as tended. One that
 * nobody tends is planned again if it is another build's, and fails if this replica has found that it cannot run it.
 */
@Service
class StrandedJobs {
    private final Database database;
    private final JobStore jobs;
    private final PartStore parts;
    private final TaskTable tasks;
    private final JobPlanner plans;
    private final Replica replica;
    private final Admission admission;
    private final JobLimits limits;
    private long lastRound = System.nanoTime();

    StrandedJobs(
            Database database,
            JobStore jobs,
            PartStore parts,
            TaskTable tasks,
            JobPlanner plans,
            Replica replica,
            Admission admission,
            JobLimits limits) {
        this.database = database;
        this.jobs = jobs;
        this.parts = parts;
        this.tasks = tasks;
        this.plans = plans;
        this.replica = replica;
        this.admission = admission;
        this.limits = limits;
    }

    /** Checks for stranded jobs once per heartbeat interval. */
    @Scheduled(fixedDelay = 250, timeUnit = TimeUnit.MILLISECONDS)
    void run() {
        if (System.nanoTime() - lastRound < limits.heartbeat().toNanos()
                || limits.workers() == 0
                || replica.isStopping()
                || database.fault() != null) {
            return;
        }
        lastRound = System.nanoTime();
        try {
            tend();
            if (replica.hasSettled()) {
                database.read(() -> jobs.untendedSince(deadline())).forEach(this::rescue);
            }
        } catch (StoreUnavailableException | RefusedException | PartBudget.Stopped notNow) {
            // The next scheduled run tries again.
        }
    }

    private void tend() {
        Set<String> declined = replica.declined().keySet();
        for (String id : declined) {
            if (database.read(() -> jobs.findUnfinished(id)).isEmpty()) {
                replica.forget(id);
            }
        }
        // An idle service writes nothing.
        if (database.read(jobs::hasUnfinished)) {
            database.write(() -> jobs.tend(replica.build(), declined));
        }
    }

    private void rescue(Job job) {
        String reason = replica.declined().get(job.id());
        if (reason != null) {
            ifStillStranded(job, () -> {
                jobs.finish(job.id(), Job.State.FAILED, null, reason);
                tasks.withdraw(job.id());
            });
        } else if (!replica.canMergePartsOf(job)) {
            adopt(job);
        }
    }

    /** The other build's finished parts are dropped, since this build may compute or divide them otherwise. */
    private void adopt(Job job) {
        double[] costs;
        try (PartBudget budget = new PartBudget(admission.share(), limits.heartbeat(), () -> !replica.isStopping())) {
            costs = CurrentBudget.call(budget, () -> plans.of(job.spec()).costs());
        } catch (BadInputException | NotFoundException | TooLargeException | TimeLimitException e) {
            replica.decline(job.id(), "The build that planned it is gone, and this one refuses it. " + e.getMessage());
            return;
        }
        ifStillStranded(job, () -> {
            jobs.setBuild(job.id(), replica.build());
            parts.replace(job.id(), costs);
            tasks.withdrawAll(job.id());
            tasks.add(job, costs);
        });
    }

    private void ifStillStranded(Job job, Runnable change) {
        database.write(() -> {
            boolean stranded = jobs.findUnfinished(job.id()).isPresent()
                    && !jobs.wasTendedSince(job.id(), deadline())
                    && !tasks.hasHeartbeatSince(job.id(), deadline());
            if (stranded) {
                change.run();
            }
            return stranded;
        });
    }

    private Instant deadline() {
        return Instant.now().minus(replica.patience());
    }
}
