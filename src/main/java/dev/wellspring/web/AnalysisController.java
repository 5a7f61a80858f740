package dev.wellspring.web;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.wellspring.core.address.Address;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Numerals;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.quality.theory.Analysis;
import dev.wellspring.service.Addresses;
import dev.wellspring.web.http.Exchange;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** What theory says of a generator. */
@RestController
class AnalysisController {
    static final List<Parameter> PARAMETERS = List.of(Addresses.GENERATOR.like("lcg(a=170,m=509)"), Addresses.SEED);

    private final Addresses addresses;

    record AnalysisResult(
            String generator, String seed, @JsonUnwrapped Analysis analysis) {}

    AnalysisController(Addresses addresses) {
        this.addresses = addresses;
    }

    @GetMapping("/v1/analysis")
    @Nullable
    AnalysisResult analyse(Exchange exchange) {
        Arguments arguments = exchange.arguments(PARAMETERS);
        Address address = addresses.parse(arguments.written(PARAMETERS));
        exchange.work().admitHeavy();
        return exchange.cacheable(
                arguments,
                () -> new AnalysisResult(
                        address.algorithm().spec(),
                        Numerals.join(address.seed(), ","),
                        Analysis.of(address.algorithm(), address.seed())));
    }
}
