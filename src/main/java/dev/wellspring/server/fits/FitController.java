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

/** Fits laws to observations. */
@RestController
class FitController {
    private final FitService fits;

    FitController(FitService fits) {
        this.fits = fits;
    }

    @PostMapping("/v1/fits")
    @Operation(tags = "tests", operationId = "fit", summary = "The laws that fit your values, best first by AIC.")
    @Fails(413)
    FitService.FitResult fit(
            @Bind FitService.FitRequest request,
            @AsJson(UploadShapes.Data.class) UploadBody upload,
            RequestBudget budget) {
        budget.admitHeavy();
        return upload.answer(request, fits::fit, fits::accept);
    }
}
