package dev.wellspring.server.jobs;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.NotFoundException;
import dev.wellspring.core.input.TooLargeException;
import dev.wellspring.parallel.PartitionedWork;
import dev.wellspring.server.platform.db.Database;
import dev.wellspring.server.platform.limits.Admission;
import dev.wellspring.server.platform.limits.JobLimits;
import dev.wellspring.server.platform.limits.RefusedException;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.server.platform.reply.Link;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Takes, shows and cancels an owner's jobs. */
@Service
class JobService {

    private final Database database;
    private final JobStore jobs;
    private final PartStore parts;
    private final TaskTable tasks;
    private final JobPlanner plans;
    private final PartScheduler workers;
    private final Replica replica;
    private final Admission admission;
    private final JobLimits limits;
    private final SecureRandom random = new SecureRandom();

    JobService(
            Database database,
            JobStore jobs,
            PartStore parts,
            TaskTable tasks,
            JobPlanner plans,
            PartScheduler workers,
            Replica replica,
            Admission admission,
            JobLimits limits) {
        this.database = database;
        this.jobs = jobs;
        this.parts = parts;
        this.tasks = tasks;
        this.plans = plans;
        this.workers = workers;
        this.replica = replica;
        this.admission = admission;
        this.limits = limits;
    }

    JobInfo submit(String owner, JobRequest request, @Nullable String key, RequestBudget budget) {
        JobSpec spec = request.spec();
        budget.admit(request.address(), 0);
        PartitionedWork<?, ?> plan = plans.of(spec);
        if (limits.workers() > 0) {
            admission.share().requireRoomFor(plan.bytes());
        }
        double[] costs = plan.costs();
        Instant now = Instant.ofEpochMilli(System.currentTimeMillis());
        Job fresh = new Job(
                "%012x%016x".formatted(now.toEpochMilli(), random.nextLong()),
                spec,
                Job.State.QUEUED,
                now,
                null,
                null,
                request.fingerprint(),
                replica.build());
        Job job = database.write(() -> {
            jobs.lockQueue(owner);
            return Optional.ofNullable(key)
                    .flatMap(given -> jobs.withKey(owner, given))
                    .orElseGet(() -> enqueue(owner, fresh, key, costs));
        });
        if (!job.fingerprint().equals(fresh.fingerprint())) {
            throw new RefusedException(
                    RefusedException.Reason.KEY_REUSED,
                    "Idempotency-Key: it was used for another request, job " + job.id()
                            + ". A retry must repeat the body; a new request needs a new key.");
        }
        workers.wake();
        return job.id().equals(fresh.id())
                ? JobInfo.of(job, Collections.nCopies(costs.length, new Job.Part(1, null, null)))
                : summary(job);
    }

    JobInfo.JobPage list(String owner, int limit, @Nullable String after) {
        if (after != null && !Job.ID.matcher(after).matches()) {
            throw new BadInputException("after", "must be the id of a job.");
        }
        List<Job> found = database.read(() -> jobs.page(owner, after, limit + 1));
        Link next = found.size() <= limit
                ? null
                : new Link(
                        Link.Target.SAME_ROUTE,
                        new TreeMap<>(Map.of(
                                "limit",
                                Integer.toString(limit),
                                "after",
                                found.get(limit - 1).id())));
        return new JobInfo.JobPage(
                found.stream().limit(limit).map(this::summary).toList(), next);
    }

    /** Describes a job, leaving out its result. */
    JobInfo summary(String owner, String id) {
        return summary(find(owner, id));
    }

    JobInfo show(String owner, String id) {
        Job job = find(owner, id);
        List<Job.Part> all = database.read(() -> parts.of(id));
        Map<Integer, String> finished = database.read(() -> parts.results(id));
        // Read the final result last, since storing it deletes the parts' results.
        Optional<String> whole = database.read(() -> jobs.result(id));
        if (whole.isPresent() && job.state() != Job.State.DONE) {
            return show(owner, id);
        }
        return JobInfo.of(job, all).with(all, whole.isPresent() ? JobPlanner.read(whole.get()) : soFar(job, finished));
    }

    /** Cancels a job that is not finished, and removes one that is, unless it is to be kept. */
    void delete(String owner, String id, boolean keep) {
        find(owner, id);
        database.write(() -> {
            if (!jobs.finish(id, Job.State.CANCELLED, null, null) && !keep) {
                jobs.delete(id);
            }
            tasks.withdraw(id);
            return id;
        });
    }

    private JobInfo.@Nullable JobResult soFar(Job job, Map<Integer, String> finished) {
        try {
            return replica.canMergePartsOf(job) ? plans.result(job.spec(), finished) : null;
        } catch (BadInputException | TooLargeException e) {
            // For example, sums overflow or this replica has lower limits. If the job fails for that, its error says
            // so.
            return null;
        }
    }

    private Job enqueue(String owner, Job job, @Nullable String key, double[] costs) {
        if (jobs.unfinished(owner) >= limits.queueLength()) {
            throw new RefusedException(
                    RefusedException.Reason.BUSY,
                    "The limit of " + limits.queueLength()
                            + " unfinished jobs is reached (jobQueueLength in /v1/limits). Wait for one, or cancel one.");
        }
        jobs.surplus(owner, limits.kept()).forEach(jobs::delete);
        jobs.insert(owner, job, key);
        parts.replace(job.id(), costs);
        tasks.add(job, costs);
        return job;
    }

    private JobInfo summary(Job job) {
        return JobInfo.of(job, database.read(() -> parts.of(job.id())));
    }

    private Job find(String owner, String id) {
        return Optional.of(id)
                .filter(Job.ID.asMatchPredicate())
                .flatMap(valid -> database.read(() -> jobs.find(owner, valid)))
                .orElseThrow(
                        () -> new NotFoundException(
                                "You have no job with this id. A finished job is kept for jobRetentionSeconds, in /v1/limits."));
    }
}
