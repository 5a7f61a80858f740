package dev.wellspring.server.theory;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.wellspring.core.address.Address;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.server.platform.bind.AddressParts;
import dev.wellspring.server.platform.bind.Bind;
import dev.wellspring.server.platform.http.Revalidation;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.stats.theory.Analysis;
import io.swagger.v3.oas.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** What theory says of a generator. */
@RestController
class AnalysisController {
    record AnalysisRequest(
            @AddressParts(
                    value = {"generator", "seed"},
                    example = "lcg(a=170,m=509)")
            Address address) {}

    record AnalysisResult(
            String generator, String seed, @JsonUnwrapped Analysis analysis) {}

    @GetMapping("/v1/analysis")
    @Operation(
            tags = "theory",
            operationId = "analyse",
            summary = "Hull-Dobell conditions, period, tail and the spectral test.")
    @Nullable
    AnalysisResult analyse(@Bind AnalysisRequest request, Revalidation cache, RequestBudget budget) {
        Address address = request.address();
        budget.admitHeavy();
        return cache.result(
                address,
                () -> new AnalysisResult(
                        address.algorithm().spec(),
                        Numerals.join(address.seed(), ","),
                        Analysis.of(address.algorithm(), address.seed())));
    }
}
