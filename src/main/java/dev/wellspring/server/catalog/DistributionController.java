package dev.wellspring.server.catalog;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.BadInputException;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.Variate;
import dev.wellspring.core.variate.registry.Distributions;
import dev.wellspring.server.platform.http.Exchange;
import dev.wellspring.server.values.ValueService;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** The catalogue of distributions, and the curve of each for plotting. */
@RestController
class DistributionController {
    static final Parameter DISTRIBUTION =
            Parameter.text("distribution", "A spec, such as gamma(shape=2).").withExample("gamma(shape=2)");

    static final List<Parameter> CURVE = List.of(
            DISTRIBUTION,
            Parameter.numbers("x", "Up to 2000 points at which to evaluate it.")
                    .optional()
                    .withExample("0.5,1,2"));

    private static final int MAX_POINTS = 2000;

    /** {@code mean} and {@code variance} are expressions in the parameters. */
    record DistributionInfo(
            String id,
            String group,
            String description,
            String path,
            List<ParameterInfo> parameters,
            @Nullable String limits,
            String defaultMethod,
            List<MethodInfo> methods,
            @Nullable String mean,
            @Nullable String variance) {}

    record MethodInfo(String name, String description, String outputsPerValue, boolean antithetic) {}

    record DistributionList(List<DistributionInfo> distributions) {}

    /** For a discrete law, {@code density} holds probabilities. A figure that is infinite or unknown is left out. */
    record Curve(
            String distribution,
            @Nullable Double mean,
            @Nullable Double variance,
            boolean discrete,
            double[] x,
            double @Nullable [] density,
            double @Nullable [] cdf) {}

    @GetMapping("/v1/distributions")
    DistributionList list(Exchange exchange) {
        exchange.expectNoParameters();
        return new DistributionList(Distributions.ALL.all().stream()
                .map(DistributionController::describe)
                .toList());
    }

    @GetMapping("/v1/distributions/{id}")
    DistributionInfo show(@PathVariable String id, Exchange exchange) {
        exchange.expectNoParameters();
        return describe(Distributions.ALL.get(id));
    }

    @GetMapping("/v1/curves")
    Curve curve(Exchange exchange) {
        Arguments arguments = exchange.arguments(CURVE);
        Variate variate = Distributions.parse(Distributions.SCALARS, "distribution", arguments.text("distribution"));
        double[] x = arguments.has("x") ? arguments.numbers("x") : new double[0];
        if (x.length > MAX_POINTS) {
            throw new BadInputException("x", "may have at most " + MAX_POINTS + " points.");
        }
        Optional<Law> law = variate.distribution().law();
        return new Curve(
                variate.spec().toString(),
                ParameterInfo.finite(variate.mean().orElse(Double.NaN)),
                ParameterInfo.finite(variate.variance().orElse(Double.NaN)),
                law.map(Law::isDiscrete).orElse(false),
                x,
                law.map(known -> Arrays.stream(x)
                                .map(known::density)
                                .map(y -> Double.isNaN(y) ? 0 : Math.min(y, Double.MAX_VALUE))
                                .toArray())
                        .orElse(null),
                law.map(known -> Arrays.stream(x).map(known::cdf).toArray()).orElse(null));
    }

    private static DistributionInfo describe(Family<?> family) {
        List<MethodInfo> methods = family.methods().stream()
                .map(method ->
                        new MethodInfo(method.name(), method.description(), method.outputs(), !method.usesBits()))
                .toList();
        return new DistributionInfo(
                family.id(),
                ParameterInfo.label(family.group()),
                family.description(),
                ValueService.path(family),
                ParameterInfo.of(family.own()),
                family.limits(),
                methods.get(0).name(),
                methods,
                family.mean(),
                family.variance());
    }
}
