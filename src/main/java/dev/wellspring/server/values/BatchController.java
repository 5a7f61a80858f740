package dev.wellspring.server.values;

import dev.wellspring.server.platform.bind.Bind;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.server.platform.openapi.Yields;
import dev.wellspring.server.platform.reply.ValueKind;
import dev.wellspring.server.platform.reply.ValueReply;
import io.swagger.v3.oas.annotations.Operation;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Many replications or substreams at once. */
@RestController
class BatchController {
    private final BatchService batches;

    BatchController(BatchService batches) {
        this.batches = batches;
    }

    @GetMapping("/v1/batches")
    @Operation(
            tags = "values",
            operationId = "batch",
            summary = "A row of values from each of several replications or substreams.")
    @Yields(ValueKind.BATCH)
    ValueReply batch(@Bind ValueRequests.Batch request, RequestBudget budget) {
        return batches.batch(request, budget);
    }
}
