package dev.wellspring.server.jobs;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.wellspring.server.batteries.BatteryResult;
import dev.wellspring.server.entropy.EntropyResult;
import dev.wellspring.server.integrals.IntegralResult;
import dev.wellspring.server.platform.bind.Components;
import dev.wellspring.server.platform.reply.Link;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A job as callers see it.
 *
 * @param state queued, running, done, failed or cancelled
 * @param completed of its {@code total} parts
 * @param partSeconds the time that each finished part took, in the order of the parts
 * @param result what the direct route gives, from the parts that are finished
 */
public record JobInfo(
        String id,
        String state,
        @Nullable String battery,
        int completed,
        int total,
        @Nullable Double secondsLeft,
        Instant createdAt,
        @Nullable Instant finishedAt,
        @Nullable String error,
        @Nullable List<Double> partSeconds,
        @Nullable JobResult result) {

    /** Holds the result of a battery, of an integral or of an assessment of entropy. */
    public record JobResult(
            @JsonUnwrapped @Nullable BatteryResult ofBattery,
            @JsonUnwrapped @Nullable IntegralResult ofIntegral,
            @JsonUnwrapped @Nullable EntropyResult ofEntropy) {}

    public record JobPage(List<JobInfo> jobs, @Nullable Link next) {}

    /** Describes a job, leaving out its result. */
    static JobInfo of(Job job, List<Job.Part> parts) {
        return new JobInfo(
                job.id(),
                Components.label(job.state()),
                job.spec().battery(),
                (int) parts.stream().filter(part -> part.seconds() != null).count(),
                parts.size(),
                job.state().isFinal() ? Double.valueOf(0) : Job.secondsLeft(parts, Instant.now()),
                job.createdAt(),
                job.finishedAt(),
                job.error(),
                null,
                null);
    }

    JobInfo with(List<Job.Part> parts, @Nullable JobResult soFar) {
        return new JobInfo(
                id,
                state,
                battery,
                completed,
                total,
                secondsLeft,
                createdAt,
                finishedAt,
                error,
                parts.stream().map(Job.Part::seconds).filter(Objects::nonNull).toList(),
                soFar);
    }
}
