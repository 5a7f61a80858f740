package dev.wellspring.server.fits;

import dev.wellspring.server.platform.bind.Bind;
import dev.wellspring.server.platform.http.UploadBody;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.server.platform.openapi.AsJson;
import dev.wellspring.server.platform.openapi.Fails;
import dev.wellspring.server.uploads.UploadShapes;
import io.swagger.v3.oas.annotations.Operation;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** From a system's log to a model's inputs, and from its outputs to an estimate. */
@RestController
class FitController {
    private final FitService fits;
    private final ArrivalService arrivals;
    private final EstimateService estimates;

    FitController(FitService fits, ArrivalService arrivals, EstimateService estimates) {
        this.fits = fits;
        this.arrivals = arrivals;
        this.estimates = estimates;
    }

    @PostMapping("/v1/fits")
    @Operation(
            tags = "tests",
            operationId = "fit",
            summary = "The laws that fit your values, best first by AIC, and the one to put in a model.")
    @Fails(413)
    FitService.FitResult fit(
            @Bind FitService.FitRequest request,
            @AsJson(UploadShapes.Data.class) UploadBody upload,
            RequestBudget budget) {
        budget.admitHeavy();
        return upload.answer(request, fits::fit, fits::accept);
    }

    @PostMapping("/v1/arrivals")
    @Operation(
            tags = "tests",
            operationId = "arrivals",
            summary =
                    "Arrival rates by the time of day or week, from timestamps, and whether a Poisson process suits them.")
    @Fails(413)
    ArrivalService.ArrivalResult arrivals(
            @Bind ArrivalService.ArrivalRequest request, @AsJson(UploadShapes.Timestamps.class) UploadBody upload) {
        return upload.answer(request, arrivals::rates);
    }

    @PostMapping("/v1/estimates")
    @Operation(
            tags = "tests",
            operationId = "estimate",
            summary = "The mean of a model's outputs, or of a paired difference, with its confidence interval.")
    @Fails(413)
    EstimateService.EstimateResult estimate(
            @Bind EstimateService.EstimateRequest request, @AsJson(UploadShapes.Data.class) UploadBody upload) {
        return upload.answer(request, estimates::estimate);
    }
}
