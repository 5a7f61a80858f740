package dev.wellspring.server.jobs;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.TooLargeException;
import dev.wellspring.server.platform.db.Database;
import dev.wellspring.server.platform.db.StoreUnavailableException;
import dev.wellspring.server.platform.limits.Admission;
import dev.wellspring.server.platform.limits.JobLimits;
import dev.wellspring.server.platform.limits.RefusedException;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;

/** Runs one part, and ends its job if it was the last. Every step can be repeated after a crash. */
@Service
class PartRunner {
    private static final Logger LOG = LoggerFactory.getLogger(PartRunner.class);

    private final Database database;
    private final JobStore jobs;
    private final PartStore parts;
    private final TaskTable tasks;
    private final Plans plans;
    private final Admission admission;
    private final JobLimits limits;
    private final MeterRegistry meters;

    PartRunner(
            Database database,
            JobStore jobs,
            PartStore parts,
            TaskTable tasks,
            Plans plans,
            Admission admission,
            JobLimits limits,
            MeterRegistry meters) {
        this.database = database;
        this.jobs = jobs;
        this.parts = parts;
        this.tasks = tasks;
        this.plans = plans;
        this.admission = admission;
        this.limits = limits;
        this.meters = meters;
    }

    /** False if the part is to be tried again. */
    boolean run(PartId part, BooleanSupplier stopping) {
        Job job = database.read(() -> live(part.job())).orElse(null);
        if (job == null) {
            return true;
        }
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
        try {
            if (attempt > 0) {
                compute(job, part, stopping);
            }
            finishIfWhole(job);
            return true;
        } catch (PartBudget.Stopped | RefusedException notNow) {
            database.write(() -> parts.abandon(part, false));
            return database.read(() -> live(part.job())).isEmpty();
        } catch (StoreUnavailableException e) {
            throw e;
        } catch (BadInputException e) {
            return fail(part, String.valueOf(e.getMessage()));
        } catch (TooLargeException e) {
            // Another replica may have more.
            return failed(part, attempt, String.valueOf(e.getMessage()));
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.error("Part {} failed.", part.task(), e);
            return failed(
                    part, attempt, "It met " + e.getClass().getSimpleName() + "; the service's log has the details.");
        }
    }

    private void compute(Job job, PartId part, BooleanSupplier stopping) {
        try (PartBudget budget =
                new PartBudget(admission.share(), limits.partTime(), () -> !stopping.getAsBoolean() && isWanted(job))) {
            String result = Plans.write(plans.of(job.order()).run(part.index(), budget));
            double seconds = budget.seconds();
            database.write(() -> live(job.id()).map(locked -> parts.finish(part, seconds, result)));
            meters.timer(
                            "wellspring.job.parts",
                            "kind",
                            Objects.requireNonNullElse(job.order().battery(), "integral")
                                    .toLowerCase(Locale.ROOT))
                    .record((long) (seconds * 1000), TimeUnit.MILLISECONDS);
        }
    }

    private void finishIfWhole(Job job) {
        if (!database.read(() -> parts.areAllFinished(job.id()))) {
            return;
        }
        // There is none if another replica has just ended the job.
        JobInfo.JobResult result = plans.result(job.order(), database.read(() -> parts.results(job.id())));
        if (result != null) {
            String text = Plans.write(result);
            database.write(() -> {
                boolean ended = jobs.finish(job.id(), Job.State.DONE, text, null);
                if (ended) {
                    parts.dropResults(job.id());
                }
                return ended;
            });
        }
    }

    /** A part that is finished has no attempts left to count, so a failure to join the results ends the job at once. */
    private boolean failed(PartId part, int attempt, String reason) {
        if (attempt == 0 || attempt == limits.attempts()) {
            return fail(part, reason + (attempt > 1 ? " It was tried " + attempt + " times." : ""));
        }
        database.write(() -> parts.abandon(part, true));
        return false;
    }

    private boolean fail(PartId part, String reason) {
        // PostgreSQL's text cannot hold the null character, which a user's expression may.
        String error = "Part " + (part.index() + 1) + " failed. " + reason.replace('\0', ' ');
        database.write(() -> {
            boolean ended = jobs.finish(part.job(), Job.State.FAILED, null, error);
            tasks.withdraw(part.job());
            return ended;
        });
        return true;
    }

    /** Work goes on while the database is away, since it may be back by the end. */
    private boolean isWanted(Job job) {
        try {
            return database.fault() != null
                    || database.read(() -> live(job.id())).isPresent();
        } catch (StoreUnavailableException logged) {
            return true;
        }
    }

    private Optional<Job> live(String id) {
        return jobs.find(id).filter(job -> !job.state().isFinal());
    }
}
