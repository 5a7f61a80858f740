package dev.wellspring.server.catalog;

import dev.wellspring.server.platform.limits.Admission;
import dev.wellspring.server.platform.limits.JobLimits;
import dev.wellspring.server.platform.limits.Limits;
import dev.wellspring.server.platform.settings.Settings;
import io.swagger.v3.oas.annotations.Operation;
import java.time.Duration;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The limits in force. */
@RestController
class LimitController {
    private final LimitsInForce inForce;

    /** {@code memoryBytes} is what all requests together may hold; it follows the heap's size. */
    record LimitsInForce(
            long maxValues,
            long maxBytes,
            long maxDrawValues,
            long maxBodyBytes,
            long maxUnpackedBytes,
            long maxJsonBytes,
            long requestsPerSecond,
            int heavyRequests,
            int waitingRequests,
            double computeSeconds,
            double drawSeconds,
            double stallSeconds,
            long memoryBytes,
            int jobQueueLength,
            int jobsKept,
            double jobRetentionSeconds,
            double jobPartSeconds,
            boolean keysRequired) {}

    LimitController(Limits limits, JobLimits jobs, Admission admission, Settings settings) {
        inForce = new LimitsInForce(
                limits.maxValues(),
                limits.maxBytes().toBytes(),
                limits.maxDrawValues(),
                limits.maxBodyBytes().toBytes(),
                limits.maxUnpackedBytes().toBytes(),
                limits.maxJsonBytes().toBytes(),
                limits.requestsPerSecond(),
                limits.heavyRequests(),
                limits.waitingRequests(),
                seconds(limits.computeTime()),
                seconds(limits.drawTime()),
                seconds(limits.stallTimeout()),
                admission.memoryBudget(),
                jobs.queueLength(),
                jobs.kept(),
                seconds(jobs.retention()),
                seconds(jobs.partTime()),
                settings.requiresKeys());
    }

    private static double seconds(Duration duration) {
        return (double) duration.toMillis() / 1000;
    }

    @GetMapping("/v1/limits")
    @Operation(tags = "catalogue", operationId = "limits", summary = "The limits in force.")
    LimitsInForce limits() {
        return inForce;
    }
}
