package dev.wellspring.server.integrals;

import dev.wellspring.core.spec.Parameter;
import dev.wellspring.montecarlo.Integral;
import dev.wellspring.server.platform.http.Exchange;
import dev.wellspring.server.platform.http.JsonBody;
import java.io.IOException;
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
    IntegralService.IntegralResult integrate(Exchange exchange) throws IOException {
        JsonBody body = exchange.json("bounds");
        return integrals.integrate(
                exchange.arguments(Parameter.concat(IntegralService.QUERY, IntegralService.BODY), body),
                body.objects("bounds", Integral.MAX_VARIABLES, IntegralService.BOUND),
                exchange.budget());
    }
}
