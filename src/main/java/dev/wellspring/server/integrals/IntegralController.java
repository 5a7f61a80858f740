package dev.wellspring.server.integrals;

import dev.wellspring.server.platform.bind.Bind;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.server.platform.openapi.Fails;
import io.swagger.v3.oas.annotations.Operation;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Monte Carlo integrals. */
@RestController
class IntegralController {
    private final IntegralService integrals;

    IntegralController(IntegralService integrals) {
        this.integrals = integrals;
    }

    @PostMapping("/v1/integrals")
    @Operation(tags = "values", operationId = "integrate", summary = "A Monte Carlo integral, with its standard error.")
    @Fails({413, 503})
    IntegralResult integrate(@Bind IntegralRequest request, RequestBudget budget) {
        return integrals.integrate(request, budget);
    }
}
