package dev.wellspring.server.values;

import dev.wellspring.server.platform.bind.Bind;
import dev.wellspring.server.platform.http.Revalidation;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.server.platform.openapi.Fails;
import io.swagger.v3.oas.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Histograms of values that are never sent. */
@RestController
class HistogramController {
    private final HistogramService histograms;

    HistogramController(HistogramService histograms) {
        this.histograms = histograms;
    }

    @GetMapping("/v1/histograms")
    @Operation(
            tags = "values",
            operationId = "histogram",
            summary = "Counts of values in equal bins, beside what their law expects.")
    @Fails(503)
    HistogramService.@Nullable HistogramResult histogram(
            @Bind HistogramService.Request request, Revalidation cache, RequestBudget budget) {
        return cache.result(request.address(), () -> histograms.count(request, budget));
    }
}
