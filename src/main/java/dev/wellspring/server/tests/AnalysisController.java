package dev.wellspring.server.tests;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.wellspring.core.address.Address;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Numerals;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.quality.theory.Analysis;
import dev.wellspring.server.platform.http.Exchange;
import dev.wellspring.server.platform.settings.Addresses;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** What theory says of a generator. */
@RestController
public class AnalysisController {
    public static final List<Parameter> PARAMETERS = List.of(Addresses.GENERATOR.withExample("lcg(a=170,m=509)"), Addresses.SEED);

    private final Addresses addresses;

    public record AnalysisResult(
            String generator, String seed, @JsonUnwrapped Analysis analysis) {}

    AnalysisController(Addresses addresses) {
        this.addresses = addresses;
    }

    @GetMapping("/v1/analysis")
    @Nullable
    AnalysisResult analyse(Exchange exchange) {
        Arguments arguments = exchange.arguments(PARAMETERS);
        Address address = addresses.parse(arguments.written(PARAMETERS));
        exchange.budget().admitHeavy();
        return exchange.cacheable(
                arguments,
                () -> new AnalysisResult(
                        address.algorithm().spec(),
                        Numerals.join(address.seed(), ","),
                        Analysis.of(address.algorithm(), address.seed())));
    }
}
