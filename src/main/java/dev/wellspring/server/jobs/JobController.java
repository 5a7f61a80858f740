package dev.wellspring.server.jobs;

import dev.wellspring.server.platform.bind.Bind;
import dev.wellspring.server.platform.bind.Param;
import dev.wellspring.server.platform.http.Events;
import dev.wellspring.server.platform.http.IdempotencyKey;
import dev.wellspring.server.platform.http.Owner;
import dev.wellspring.server.platform.http.Stored;
import dev.wellspring.server.platform.http.Urls;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.server.platform.openapi.Fails;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Jobs. */
@RestController
@Stored
@RequestMapping("/v1/jobs")
@Tag(name = "jobs")
class JobController {
    private final JobService jobs;
    private final JobWatch watch;

    record Page(
            @Param(value = "Jobs in one page.", min = 1, max = 1000, orElse = "100")
            int limit,

            @Param("Start after the job with this id.") @Nullable
            String after) {}

    record Removal(
            @Param("Only cancel: leave a finished job as it is. That makes the request safe to repeat.")
            boolean keep) {}

    JobController(JobService jobs, JobWatch watch) {
        this.jobs = jobs;
        this.watch = watch;
    }

    @PostMapping(produces = MediaType.APPLICATION_JSON_VALUE)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Operation(operationId = "submitJob", summary = "Starts a battery or an integral in the background.")
    @Fails({413, 422, 503})
    ResponseEntity<JobInfo> submit(Owner owner, @Bind JobRequest request, IdempotencyKey key, RequestBudget budget) {
        JobInfo job = jobs.submit(owner.name(), request, key.value(), budget);
        return ResponseEntity.accepted()
                .header(HttpHeaders.LOCATION, Urls.below(job.id()))
                .body(job);
    }

    @GetMapping
    @Operation(operationId = "listJobs", summary = "Your jobs, newest first, without their results.")
    @Fails(503)
    JobInfo.JobPage list(Owner owner, @Bind Page page) {
        return jobs.list(owner.name(), page.limit(), page.after());
    }

    @GetMapping("/{id}")
    @Operation(
            operationId = "getJob",
            summary = "One job, with its result so far. As events, it is followed until it ends.")
    @Fails({404, 503})
    @Nullable
    JobInfo show(Owner owner, @JobId @PathVariable String id, Events events, RequestBudget budget) {
        if (!events.areWanted()) {
            return jobs.show(owner.name(), id);
        }
        events.finishWith(() -> watch.follow(owner.name(), id, budget, job -> events.send("progress", job)));
        return null;
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(operationId = "deleteJob", summary = "Cancels a job that is not finished, and removes one that is.")
    @Fails({404, 503})
    void delete(Owner owner, @JobId @PathVariable String id, @Bind Removal removal) {
        jobs.delete(owner.name(), id, removal.keep());
    }
}
