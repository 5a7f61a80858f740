package dev.wellspring.server.integrals;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.montecarlo.Integral;
import dev.wellspring.server.platform.bind.JsonArray;
import dev.wellspring.server.platform.bind.JsonFields;
import dev.wellspring.server.platform.bind.Param;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What to integrate, and with which numbers. */
@JsonFields("IntegralBody")
record IntegralRequest(
        Address address,

        @Param(value = "How many points to draw.", min = 2, orElse = "100000")
        long count,

        @Param(value = "An expression in the variables of bounds.", example = "4", inBody = true)
        String integrand,

        @Param(value = "A condition. Points where it is false count as 0.", example = "x^2+y^2<=1", inBody = true)
        @Nullable
        String region,

        @Param(value = "Average each point with its mirror image, which doubles the evaluations.", inBody = true)
        boolean antitheticPairs,

        @Param(
                value = "The level of the confidence interval.",
                min = 0.5,
                max = 0.999999,
                orElse = "0.95",
                inBody = true)
        double confidence,

        @Param(
                value = "How many earlier estimates to give, for a plot of convergence.",
                max = 1000,
                orElse = "0",
                inBody = true)
        int trace,

        @Param(value = "How many of the first points to give, for a plot.", max = 10_000, orElse = "0", inBody = true)
        int points,

        @JsonArray(max = Integral.MAX_VARIABLES, example = """
                [{"max":1,"min":0,"variable":"x"},{"max":1,"min":0,"variable":"y"}]""")
        List<Bound> bounds) {

    record Bound(
            @Param(value = "The variable's name.", example = "x")
            String variable,

            @Param(value = "Its lower end.", min = -Parameter.MAX_SCALE, max = Parameter.MAX_SCALE, example = "0")
            double min,

            @Param(value = "Its upper end.", min = -Parameter.MAX_SCALE, max = Parameter.MAX_SCALE, example = "1")
            double max) {
        Integral.Bound checked() {
            try {
                return new Integral.Bound(variable, min, max);
            } catch (BadInputException e) {
                throw e.inside("bounds");
            }
        }
    }

    Integral integral() {
        return Integral.parse(
                integrand, region, bounds.stream().map(Bound::checked).toList(), antitheticPairs);
    }
}
