package dev.wellspring.server.catalog;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.Variate;
import dev.wellspring.core.variate.registry.Distributions;
import dev.wellspring.server.platform.bind.Bind;
import dev.wellspring.server.platform.bind.Components;
import dev.wellspring.server.platform.bind.Param;
import dev.wellspring.server.platform.bind.ParameterInfo;
import dev.wellspring.server.platform.http.Urls;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.server.platform.openapi.Fails;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** The catalogue of distributions, and the curve of each for plotting. */
@RestController
class DistributionController {
    record CurveRequest(
            @Param(value = "A spec, such as gamma(shape=2).", example = "gamma(shape=2)")
            String distribution,

            @Param(value = "Up to 2000 points at which to evaluate it.", example = "0.5,1,2")
            double @Nullable [] x,

            @Param(value = "Up to 2000 probabilities whose quantiles to give.", min = 0, max = 1)
            double @Nullable [] u) {}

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
            double @Nullable [] cdf,
            double @Nullable [] u,
            double @Nullable [] quantile) {}

    @GetMapping("/v1/distributions")
    @Operation(tags = "catalogue", operationId = "listDistributions", summary = "Every distribution and vector.")
    DistributionList list() {
        return new DistributionList(Distributions.ALL.all().stream()
                .map(DistributionController::describe)
                .toList());
    }

    @GetMapping("/v1/distributions/{id}")
    @Operation(tags = "catalogue", operationId = "getDistribution", summary = "One distribution.")
    @Fails(404)
    DistributionInfo show(@Parameter(description = "Its id.", example = "gamma") @PathVariable String id) {
        return describe(Distributions.ALL.get(id));
    }

    @GetMapping("/v1/curves")
    @Operation(
            tags = "catalogue",
            operationId = "curve",
            summary = "A distribution's mean and variance, and its density, CDF and quantiles at some points.")
    Curve curve(@Bind CurveRequest request, RequestBudget budget) {
        Variate variate = Distributions.parse(Distributions.SCALARS, "distribution", request.distribution());
        double[] x = Objects.requireNonNullElse(request.x(), new double[0]);
        double[] u = request.u();
        if (x.length > MAX_POINTS || (u != null && u.length > MAX_POINTS)) {
            throw new BadInputException(
                    x.length > MAX_POINTS ? "x" : "u", "may have at most " + MAX_POINTS + " points.");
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
                law.map(known -> Arrays.stream(x).map(known::cdf).toArray()).orElse(null),
                u,
                u == null
                        ? null
                        : quantiles(
                                law.orElseThrow(() -> new BadInputException("u", "needs a law with a known CDF.")),
                                u,
                                budget));
    }

    private static double[] quantiles(Law law, double[] levels, Budget budget) {
        return Arrays.stream(levels)
                .map(u -> {
                    budget.check();
                    double x = u == 0 ? law.least() : u == 1 ? law.greatest() : law.quantile(u);
                    // A discrete law with no upper bound reports 2^53 as its greatest value.
                    if (!Double.isFinite(x) || (u == 1 && law.isIntegral() && x >= 0x1p53)) {
                        throw new BadInputException(
                                "u", "has " + Numerals.show(u) + ", where this law's quantile is infinite.");
                    }
                    return x;
                })
                .toArray();
    }

    private static DistributionInfo describe(Family<?> family) {
        List<MethodInfo> methods = family.methods().stream()
                .map(method ->
                        new MethodInfo(method.name(), method.description(), method.outputs(), !method.usesBits()))
                .toList();
        return new DistributionInfo(
                family.id(),
                Components.label(family.group()),
                family.description(),
                Urls.path(family),
                ParameterInfo.of(family.own()),
                family.limits(),
                methods.get(0).name(),
                methods,
                family.mean(),
                family.variance());
    }
}
