package dev.wellspring.server.theory;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.server.platform.bind.Bind;
import dev.wellspring.server.platform.bind.Components;
import dev.wellspring.server.platform.bind.Param;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.stats.test.CriticalValues;
import io.swagger.v3.oas.annotations.Operation;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Tables of critical values. */
@RestController
class CriticalValueController {
    private static final int MAX_CELLS = 10_000;

    record TableRequest(
            @Param(
                    value = "Kolmogorov-Smirnov's two-sided D, or the upper tail of chi-square.",
                    example = "kolmogorov-smirnov")
            CriticalValues test,

            @Param(value = "Sample sizes; for chi-square, degrees of freedom.", min = 1, max = 1e9, example = "1,5,20")
            double[] n,

            @Param(value = "Levels. Without any, 0.05.", min = 1e-12, max = 0.999999, example = "0.05,0.01")
            double @Nullable [] alpha) {}

    /** {@code values} has a row for each n, and a column for each alpha. */
    record CriticalTable(String test, int[] n, double[] alpha, double[][] values) {}

    @GetMapping("/v1/critical-values")
    @Operation(tags = "theory", operationId = "criticalValues", summary = "A table of critical values.")
    CriticalTable table(@Bind TableRequest request, RequestBudget budget) {
        double[] alpha = Objects.requireNonNullElse(request.alpha(), new double[] {0.05});
        if (Arrays.stream(request.n()).anyMatch(n -> n != Math.rint(n))) {
            throw new BadInputException("n", "must list whole numbers.");
        }
        if ((long) request.n().length * alpha.length > MAX_CELLS) {
            throw new BadInputException("n", "and alpha may make a table of at most " + MAX_CELLS + " values.");
        }
        int[] sizes = Arrays.stream(request.n()).mapToInt(n -> (int) n).toArray();
        double[][] values = new double[sizes.length][alpha.length];
        for (int row = 0; row < sizes.length; row++) {
            for (int column = 0; column < alpha.length; column++) {
                budget.check();
                values[row][column] = request.test().at(sizes[row], alpha[column]);
            }
        }
        return new CriticalTable(Components.label(request.test()), sizes, alpha, values);
    }
}
