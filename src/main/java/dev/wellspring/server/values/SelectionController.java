package dev.wellspring.server.values;

import dev.wellspring.server.platform.bind.Bind;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.server.platform.openapi.Fails;
import dev.wellspring.server.platform.openapi.Yields;
import dev.wellspring.server.platform.reply.ValueKind;
import dev.wellspring.server.platform.reply.ValueReply;
import io.swagger.v3.oas.annotations.Operation;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Shuffles of, and samples from, the caller's own items. */
@RestController
class SelectionController {
    private final SelectionService selections;

    SelectionController(SelectionService selections) {
        this.selections = selections;
    }

    @PostMapping("/v1/shuffles")
    @Operation(tags = "values", operationId = "shuffle", summary = "Your items, shuffled.")
    @Yields(ValueKind.ITEMS)
    @Fails({413, 503})
    ValueReply shuffle(@Bind SelectionService.ShuffleRequest request, RequestBudget budget) {
        return selections.shuffle(request, budget);
    }

    @PostMapping("/v1/samples")
    @Operation(tags = "values", operationId = "sample", summary = "A sample of your items.")
    @Yields(ValueKind.ITEMS)
    @Fails({413, 503})
    ValueReply sample(@Bind SelectionService.SampleRequest request, RequestBudget budget) {
        return selections.sample(request, budget);
    }
}
